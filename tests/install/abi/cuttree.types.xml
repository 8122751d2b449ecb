<abi-corpus version='2.1'>
  <elf-variable-symbols>
    <elf-symbol name='constant_CUTTREE_ERROR_ARGUMENT' size='2' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_CUTTREE_ERROR_CANCELLED' size='7' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_CUTTREE_ERROR_INTERNAL' size='10' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_CUTTREE_ERROR_IO' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_CUTTREE_ERROR_LIMIT' size='6' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_CUTTREE_ERROR_MEMORY' size='5' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_CUTTREE_ERROR_MPI' size='9' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_CUTTREE_ERROR_PARSE' size='3' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_CUTTREE_ERROR_UNSUPPORTED' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_CUTTREE_OK' size='1' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_CUTTREE_WEIGHT_TEXT_CAPACITY' size='401' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_cactus_balanced_cut' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_cactus_build' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_cactus_conductance_cut' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_cactus_cut_count' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_cactus_cycle' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_cactus_cycle_count' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_cactus_find_vertex' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_cactus_free' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_cactus_from_text' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_cactus_label' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_cactus_node_count' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_cactus_read' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_cactus_scale' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_cactus_separates' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_cactus_stats' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_cactus_to_text' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_cactus_tree_edges' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_cactus_value' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_cactus_vertex_count' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_cactus_vertex_nodes' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_cactus_write' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_format_of_path' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_graph_clusters' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_graph_components' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_graph_crossing_edges' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_graph_cut' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_graph_edge_count' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_graph_edges' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_graph_find_vertex' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_graph_free' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_graph_from_double' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_graph_from_int64' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_graph_from_text' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_graph_generate' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_graph_label' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_graph_min_cut' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_graph_note' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_graph_note_count' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_graph_read' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_graph_read_list' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_graph_recipes' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_graph_rounding_error' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_graph_scale' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_graph_stats' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_graph_vertex_count' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_graph_write' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_iterator_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_iterator_crossing_edges' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_iterator_free' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_iterator_next' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_iterator_side' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_iterator_vertices' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_label_to_text' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_last_error' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_list_free' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_list_rows' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_list_stats' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_option_count' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_option_describe' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_options_copy' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_options_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_options_free' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_options_get' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_options_get_double' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_options_get_int64' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_options_set' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_options_set_double' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_options_set_executor' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_options_set_int64' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_options_set_progress' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_output_check' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_stats_count' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_stats_entry' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_stats_free' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_stats_get' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_stats_get_double' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_stats_to_json' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_status_text' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_table_columns' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_text_free' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_text_write' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_align' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_arrays' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_build' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_components' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_cut' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_dendrogram' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_distribution' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_find_vertex' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_free' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_from_arrays' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_from_text' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_is_flow_equivalent' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_k_cut' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_label' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_matrix' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_odd_cut' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_or_graph_read' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_read' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_read_list' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_scale' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_stats' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_to_text' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_value' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_values' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_verify' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_vertex_count' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_tree_write' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_version' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_weight_from_double' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_weight_from_text' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_weight_to_double' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_weight_to_text' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-variable-symbols>
  <abi-instr address-size='64' path='probe.c' language='LANG_C99'>
    <type-decl name='char' size-in-bits='8' id='a84c031d'/>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='80' id='f0110942'>
      <subrange length='10' type-id='f0981eeb' id='487da03a'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='8' id='89feb1ec'>
      <subrange length='1' type-id='f0981eeb' id='52f813b4'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='16' id='49f79167'>
      <subrange length='2' type-id='f0981eeb' id='52efc4ef'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='24' id='4df9d64a'>
      <subrange length='3' type-id='f0981eeb' id='56f209d2'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='3208' id='7376cdf8'>
      <subrange length='401' type-id='f0981eeb' id='4ca46b20'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='32' id='8e0573fd'>
      <subrange length='4' type-id='f0981eeb' id='16fe7105'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='40' id='4a08da88'>
      <subrange length='5' type-id='f0981eeb' id='53010e10'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='48' id='4a008bc3'>
      <subrange length='6' type-id='f0981eeb' id='52fa524b'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='56' id='4e02d0a6'>
      <subrange length='7' type-id='f0981eeb' id='16fc326e'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='64' id='8e100159'>
      <subrange length='8' type-id='f0981eeb' id='56e0c0b1'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='72' id='4a11d4e4'>
      <subrange length='9' type-id='f0981eeb' id='12e4273c'/>
    </array-type-def>
    <type-decl name='double' size-in-bits='64' id='a0eb0f08'/>
    <type-decl name='int' size-in-bits='32' id='95e97e5e'/>
    <type-decl name='long int' size-in-bits='64' id='95e97e5f'/>
    <type-decl name='signed char' size-in-bits='8' id='28577a57'/>
    <typedef-decl name='__int32_t' type-id='95e97e5e' id='33f57a65'/>
    <typedef-decl name='__int64_t' type-id='95e97e5f' id='0c9942d2'/>
    <typedef-decl name='__int8_t' type-id='28577a57' id='2171a512'/>
    <typedef-decl name='cuttree_cactus' type-id='08a9deaf' id='1c7d4b12'/>
    <typedef-decl name='cuttree_executor' type-id='4f00a8a5' id='41844fb0'/>
    <typedef-decl name='cuttree_graph' type-id='2a924e1c' id='9115c6b3'/>
    <typedef-decl name='cuttree_iterator' type-id='e5964222' id='70e6792b'/>
    <typedef-decl name='cuttree_list' type-id='26905a20' id='f6b19e1d'/>
    <typedef-decl name='cuttree_options' type-id='f2af6366' id='08f29ac9'/>
    <typedef-decl name='cuttree_progress_callback' type-id='d08b57b3' id='a5ab56c8'/>
    <typedef-decl name='cuttree_stats' type-id='6dcdacdb' id='0ea52dc0'/>
    <typedef-decl name='cuttree_status' type-id='3ff5601b' id='c115fb53'/>
    <typedef-decl name='cuttree_tree' type-id='ea7d9240' id='8bd92869'/>
    <typedef-decl name='int32_t' type-id='33f57a65' id='3ff5601b'/>
    <typedef-decl name='int64_t' type-id='0c9942d2' id='9da381c4'/>
    <typedef-decl name='int8_t' type-id='2171a512' id='ee31ee44'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='f0981eeb'/>
    <pointer-type-def type-id='a84c031d' size-in-bits='64' id='26a90f95'/>
    <pointer-type-def type-id='26a90f95' size-in-bits='64' id='9b23c9ad'/>
    <qualified-type-def type-id='a84c031d' const='yes' id='9b45d938'/>
    <pointer-type-def type-id='9b45d938' size-in-bits='64' id='80f4b756'/>
    <pointer-type-def type-id='403dbc71' size-in-bits='64' id='e5f872ed'/>
    <pointer-type-def type-id='cacf0f16' size-in-bits='64' id='36b5e028'/>
    <qualified-type-def type-id='80f4b756' const='yes' id='b99c00c9'/>
    <pointer-type-def type-id='b99c00c9' size-in-bits='64' id='13956559'/>
    <pointer-type-def type-id='80f4b756' size-in-bits='64' id='7d3cd834'/>
    <qualified-type-def type-id='1c7d4b12' const='yes' id='db970ba2'/>
    <pointer-type-def type-id='db970ba2' size-in-bits='64' id='36c72718'/>
    <qualified-type-def type-id='9115c6b3' const='yes' id='e465f1c3'/>
    <pointer-type-def type-id='e465f1c3' size-in-bits='64' id='757bd1cb'/>
    <qualified-type-def type-id='70e6792b' const='yes' id='e56d1b9b'/>
    <pointer-type-def type-id='e56d1b9b' size-in-bits='64' id='dbc297a3'/>
    <qualified-type-def type-id='f6b19e1d' const='yes' id='dcb6a2cd'/>
    <pointer-type-def type-id='dcb6a2cd' size-in-bits='64' id='5a8271a5'/>
    <qualified-type-def type-id='08f29ac9' const='yes' id='c7eb3ef9'/>
    <pointer-type-def type-id='c7eb3ef9' size-in-bits='64' id='8a53e629'/>
    <qualified-type-def type-id='0ea52dc0' const='yes' id='9c3b47d0'/>
    <pointer-type-def type-id='9c3b47d0' size-in-bits='64' id='eb524e8e'/>
    <qualified-type-def type-id='8bd92869' const='yes' id='33ee2759'/>
    <pointer-type-def type-id='33ee2759' size-in-bits='64' id='32e81a09'/>
    <qualified-type-def type-id='a0eb0f08' const='yes' id='c80c3491'/>
    <pointer-type-def type-id='c80c3491' size-in-bits='64' id='a6370261'/>
    <qualified-type-def type-id='3ff5601b' const='yes' id='922df12b'/>
    <pointer-type-def type-id='922df12b' size-in-bits='64' id='1f526493'/>
    <qualified-type-def type-id='9da381c4' const='yes' id='f07b7694'/>
    <pointer-type-def type-id='f07b7694' size-in-bits='64' id='505bed1a'/>
    <qualified-type-def type-id='ee31ee44' const='yes' id='721c32d4'/>
    <pointer-type-def type-id='721c32d4' size-in-bits='64' id='a06445da'/>
    <pointer-type-def type-id='1c7d4b12' size-in-bits='64' id='8c2a1cc7'/>
    <pointer-type-def type-id='8c2a1cc7' size-in-bits='64' id='934b8917'/>
    <pointer-type-def type-id='41844fb0' size-in-bits='64' id='c3e44a65'/>
    <pointer-type-def type-id='9115c6b3' size-in-bits='64' id='dfc56b6a'/>
    <pointer-type-def type-id='dfc56b6a' size-in-bits='64' id='83c7d5c0'/>
    <pointer-type-def type-id='70e6792b' size-in-bits='64' id='ac78d360'/>
    <pointer-type-def type-id='ac78d360' size-in-bits='64' id='cc349d7e'/>
    <pointer-type-def type-id='f6b19e1d' size-in-bits='64' id='62cd3a66'/>
    <pointer-type-def type-id='62cd3a66' size-in-bits='64' id='d512c5a4'/>
    <pointer-type-def type-id='08f29ac9' size-in-bits='64' id='fce49dfc'/>
    <pointer-type-def type-id='fce49dfc' size-in-bits='64' id='f1e477e2'/>
    <pointer-type-def type-id='0ea52dc0' size-in-bits='64' id='5c38ca3b'/>
    <pointer-type-def type-id='5c38ca3b' size-in-bits='64' id='3e6618c3'/>
    <pointer-type-def type-id='8bd92869' size-in-bits='64' id='c7fc3f46'/>
    <pointer-type-def type-id='c7fc3f46' size-in-bits='64' id='3e17d704'/>
    <pointer-type-def type-id='4d8d0691' size-in-bits='64' id='5e6b9c3d'/>
    <pointer-type-def type-id='a0eb0f08' size-in-bits='64' id='7408d286'/>
    <pointer-type-def type-id='3ff5601b' size-in-bits='64' id='4aafb922'/>
    <pointer-type-def type-id='9da381c4' size-in-bits='64' id='cb785ebf'/>
    <pointer-type-def type-id='ee31ee44' size-in-bits='64' id='256d5229'/>
    <pointer-type-def type-id='5113b296' size-in-bits='64' id='70487b28'/>
    <pointer-type-def type-id='b15e14fd' size-in-bits='64' id='3a332b59'/>
    <pointer-type-def type-id='3888bb9f' size-in-bits='64' id='6e656953'/>
    <pointer-type-def type-id='271426a8' size-in-bits='64' id='af3f3602'/>
    <pointer-type-def type-id='52a18d41' size-in-bits='64' id='beae6a2d'/>
    <pointer-type-def type-id='5e1952f5' size-in-bits='64' id='a43b2351'/>
    <pointer-type-def type-id='2efdc408' size-in-bits='64' id='25f6a0e2'/>
    <pointer-type-def type-id='1c463849' size-in-bits='64' id='4b5df7fd'/>
    <pointer-type-def type-id='6ad2859c' size-in-bits='64' id='a3f615be'/>
    <pointer-type-def type-id='2852e521' size-in-bits='64' id='5cbc1a6d'/>
    <pointer-type-def type-id='a0cd4cf2' size-in-bits='64' id='f52605d4'/>
    <pointer-type-def type-id='2606dc6c' size-in-bits='64' id='90426df6'/>
    <pointer-type-def type-id='f132bc4a' size-in-bits='64' id='7d120144'/>
    <pointer-type-def type-id='02161c01' size-in-bits='64' id='9f87ad25'/>
    <pointer-type-def type-id='3bdae4b8' size-in-bits='64' id='5f712c0a'/>
    <pointer-type-def type-id='d4203c64' size-in-bits='64' id='605dab1e'/>
    <pointer-type-def type-id='7bb25c61' size-in-bits='64' id='4a22a5cd'/>
    <pointer-type-def type-id='c83cb902' size-in-bits='64' id='c3fbb45c'/>
    <pointer-type-def type-id='1d10f170' size-in-bits='64' id='ffb4109a'/>
    <pointer-type-def type-id='50deb01d' size-in-bits='64' id='e67230e1'/>
    <pointer-type-def type-id='d60a98a7' size-in-bits='64' id='fb43a843'/>
    <pointer-type-def type-id='8cf5d4be' size-in-bits='64' id='e42fe228'/>
    <pointer-type-def type-id='abd2afce' size-in-bits='64' id='d43ebdd8'/>
    <pointer-type-def type-id='5da3fe53' size-in-bits='64' id='bcf7496f'/>
    <pointer-type-def type-id='b8e27e92' size-in-bits='64' id='a41f260c'/>
    <pointer-type-def type-id='6c18aef3' size-in-bits='64' id='c36eabaf'/>
    <pointer-type-def type-id='914cbf77' size-in-bits='64' id='578d8853'/>
    <pointer-type-def type-id='a4ae6296' size-in-bits='64' id='c3db4180'/>
    <pointer-type-def type-id='d452b81c' size-in-bits='64' id='4937dcbe'/>
    <pointer-type-def type-id='ae63c8c5' size-in-bits='64' id='f6ddc9c1'/>
    <pointer-type-def type-id='9c786999' size-in-bits='64' id='19257445'/>
    <pointer-type-def type-id='eec46704' size-in-bits='64' id='5696b5ee'/>
    <pointer-type-def type-id='84f11c12' size-in-bits='64' id='cbc8f724'/>
    <pointer-type-def type-id='ef96e19e' size-in-bits='64' id='b7d3a688'/>
    <pointer-type-def type-id='b9d311c7' size-in-bits='64' id='6cbcaceb'/>
    <pointer-type-def type-id='d11e5a00' size-in-bits='64' id='0a32cdfa'/>
    <pointer-type-def type-id='8fbb69d6' size-in-bits='64' id='30933370'/>
    <pointer-type-def type-id='bc19f99a' size-in-bits='64' id='08770c6c'/>
    <pointer-type-def type-id='7a9e9ab1' size-in-bits='64' id='355b999d'/>
    <pointer-type-def type-id='2275d5db' size-in-bits='64' id='1f94c167'/>
    <pointer-type-def type-id='8ae5610e' size-in-bits='64' id='f2617988'/>
    <pointer-type-def type-id='2aa65858' size-in-bits='64' id='3761dac2'/>
    <pointer-type-def type-id='2dc70c90' size-in-bits='64' id='b6b2c2c2'/>
    <pointer-type-def type-id='293e9f3f' size-in-bits='64' id='b4b01df3'/>
    <pointer-type-def type-id='1f04d35c' size-in-bits='64' id='eeb77866'/>
    <pointer-type-def type-id='61c07a0b' size-in-bits='64' id='9bd64ce7'/>
    <pointer-type-def type-id='38d3fdc7' size-in-bits='64' id='9aa80003'/>
    <pointer-type-def type-id='0bfefb39' size-in-bits='64' id='76898ffd'/>
    <pointer-type-def type-id='e012ab07' size-in-bits='64' id='a1978163'/>
    <pointer-type-def type-id='b5043d34' size-in-bits='64' id='01b00ae6'/>
    <pointer-type-def type-id='aefab41e' size-in-bits='64' id='21346018'/>
    <pointer-type-def type-id='c8bd05a4' size-in-bits='64' id='7b13f9de'/>
    <pointer-type-def type-id='64a9bc1e' size-in-bits='64' id='4393d070'/>
    <pointer-type-def type-id='83c7d212' size-in-bits='64' id='634b35c4'/>
    <pointer-type-def type-id='841aa839' size-in-bits='64' id='c0bad5fd'/>
    <pointer-type-def type-id='b372a47b' size-in-bits='64' id='4b28e4c7'/>
    <pointer-type-def type-id='b97c7149' size-in-bits='64' id='f670d0a5'/>
    <pointer-type-def type-id='1f8e7b32' size-in-bits='64' id='17d0976c'/>
    <pointer-type-def type-id='662c090c' size-in-bits='64' id='7032904e'/>
    <pointer-type-def type-id='dd0671d9' size-in-bits='64' id='f2f005f5'/>
    <pointer-type-def type-id='1293f748' size-in-bits='64' id='4640d942'/>
    <pointer-type-def type-id='b8048692' size-in-bits='64' id='dff8dffc'/>
    <pointer-type-def type-id='348640fa' size-in-bits='64' id='29e89604'/>
    <pointer-type-def type-id='ab3d3deb' size-in-bits='64' id='444b6e0f'/>
    <pointer-type-def type-id='bbb040e2' size-in-bits='64' id='0e9b164c'/>
    <pointer-type-def type-id='7ea6e936' size-in-bits='64' id='cafefde8'/>
    <pointer-type-def type-id='6f7676d1' size-in-bits='64' id='522b84fd'/>
    <pointer-type-def type-id='6aaaf836' size-in-bits='64' id='d633ada8'/>
    <pointer-type-def type-id='1facd76f' size-in-bits='64' id='44d28e8b'/>
    <pointer-type-def type-id='621190f5' size-in-bits='64' id='c5728261'/>
    <pointer-type-def type-id='6bc4e3cd' size-in-bits='64' id='4c084fb9'/>
    <pointer-type-def type-id='8c21e86b' size-in-bits='64' id='6b08ef87'/>
    <pointer-type-def type-id='e5c9f73a' size-in-bits='64' id='5c3e0c74'/>
    <pointer-type-def type-id='afe2da3a' size-in-bits='64' id='a10716d4'/>
    <pointer-type-def type-id='da4cbf80' size-in-bits='64' id='8632403a'/>
    <pointer-type-def type-id='12cfe24b' size-in-bits='64' id='22071127'/>
    <pointer-type-def type-id='dd664de9' size-in-bits='64' id='1a4098ed'/>
    <pointer-type-def type-id='e318310a' size-in-bits='64' id='57d215cc'/>
    <pointer-type-def type-id='b70f9148' size-in-bits='64' id='95a2695a'/>
    <pointer-type-def type-id='c4adeabc' size-in-bits='64' id='381bb13e'/>
    <pointer-type-def type-id='9cc4e658' size-in-bits='64' id='0e46c2f2'/>
    <pointer-type-def type-id='6b88e006' size-in-bits='64' id='38412530'/>
    <pointer-type-def type-id='b9465726' size-in-bits='64' id='0b467040'/>
    <pointer-type-def type-id='e78dc295' size-in-bits='64' id='60e072b9'/>
    <pointer-type-def type-id='8bf6492c' size-in-bits='64' id='12c50ef6'/>
    <pointer-type-def type-id='6485ba3c' size-in-bits='64' id='b3bc3696'/>
    <pointer-type-def type-id='bf127acb' size-in-bits='64' id='1814e40f'/>
    <pointer-type-def type-id='ca09c9ac' size-in-bits='64' id='73082a6e'/>
    <pointer-type-def type-id='43fa02b6' size-in-bits='64' id='f8f571b0'/>
    <pointer-type-def type-id='f98f466e' size-in-bits='64' id='c89e6d98'/>
    <pointer-type-def type-id='276427e1' size-in-bits='64' id='1db260e5'/>
    <pointer-type-def type-id='073bc15f' size-in-bits='64' id='d08b57b3'/>
    <pointer-type-def type-id='5f052b26' size-in-bits='64' id='05f34770'/>
    <pointer-type-def type-id='c278addc' size-in-bits='64' id='e01edf4e'/>
    <pointer-type-def type-id='41386c43' size-in-bits='64' id='7e85e047'/>
    <pointer-type-def type-id='88a4b905' size-in-bits='64' id='96d03a79'/>
    <pointer-type-def type-id='fffe2bf7' size-in-bits='64' id='d552ec73'/>
    <pointer-type-def type-id='fa089039' size-in-bits='64' id='a6f943dd'/>
    <pointer-type-def type-id='f4c9bf70' size-in-bits='64' id='05c0f002'/>
    <pointer-type-def type-id='eb483997' size-in-bits='64' id='15aee82b'/>
    <pointer-type-def type-id='48b5725f' size-in-bits='64' id='eaa32e2f'/>
    <class-decl name='cuttree_cactus' is-struct='yes' visibility='default' is-declaration-only='yes' id='08a9deaf'/>
    <class-decl name='cuttree_executor' is-struct='yes' visibility='default' is-declaration-only='yes' id='4f00a8a5'/>
    <class-decl name='cuttree_graph' is-struct='yes' visibility='default' is-declaration-only='yes' id='2a924e1c'/>
    <class-decl name='cuttree_iterator' is-struct='yes' visibility='default' is-declaration-only='yes' id='e5964222'/>
    <class-decl name='cuttree_list' is-struct='yes' visibility='default' is-declaration-only='yes' id='26905a20'/>
    <class-decl name='cuttree_options' is-struct='yes' visibility='default' is-declaration-only='yes' id='f2af6366'/>
    <class-decl name='cuttree_stats' is-struct='yes' visibility='default' is-declaration-only='yes' id='6dcdacdb'/>
    <class-decl name='cuttree_tree' is-struct='yes' visibility='default' is-declaration-only='yes' id='ea7d9240'/>
    <type-decl name='void' id='48b5725f'/>
    <var-decl name='function_cuttree_cactus_balanced_cut' type-id='605dab1e' mangled-name='function_cuttree_cactus_balanced_cut' visibility='default' elf-symbol-id='function_cuttree_cactus_balanced_cut'/>
    <var-decl name='function_cuttree_cactus_build' type-id='19257445' mangled-name='function_cuttree_cactus_build' visibility='default' elf-symbol-id='function_cuttree_cactus_build'/>
    <var-decl name='function_cuttree_cactus_conductance_cut' type-id='ffb4109a' mangled-name='function_cuttree_cactus_conductance_cut' visibility='default' elf-symbol-id='function_cuttree_cactus_conductance_cut'/>
    <var-decl name='function_cuttree_cactus_cut_count' type-id='bcf7496f' mangled-name='function_cuttree_cactus_cut_count' visibility='default' elf-symbol-id='function_cuttree_cactus_cut_count'/>
    <var-decl name='function_cuttree_cactus_cycle' type-id='c36eabaf' mangled-name='function_cuttree_cactus_cycle' visibility='default' elf-symbol-id='function_cuttree_cactus_cycle'/>
    <var-decl name='function_cuttree_cactus_cycle_count' type-id='e67230e1' mangled-name='function_cuttree_cactus_cycle_count' visibility='default' elf-symbol-id='function_cuttree_cactus_cycle_count'/>
    <var-decl name='function_cuttree_cactus_find_vertex' type-id='5f712c0a' mangled-name='function_cuttree_cactus_find_vertex' visibility='default' elf-symbol-id='function_cuttree_cactus_find_vertex'/>
    <var-decl name='function_cuttree_cactus_free' type-id='e01edf4e' mangled-name='function_cuttree_cactus_free' visibility='default' elf-symbol-id='function_cuttree_cactus_free'/>
    <var-decl name='function_cuttree_cactus_from_text' type-id='5cbc1a6d' mangled-name='function_cuttree_cactus_from_text' visibility='default' elf-symbol-id='function_cuttree_cactus_from_text'/>
    <var-decl name='function_cuttree_cactus_label' type-id='a41f260c' mangled-name='function_cuttree_cactus_label' visibility='default' elf-symbol-id='function_cuttree_cactus_label'/>
    <var-decl name='function_cuttree_cactus_node_count' type-id='e67230e1' mangled-name='function_cuttree_cactus_node_count' visibility='default' elf-symbol-id='function_cuttree_cactus_node_count'/>
    <var-decl name='function_cuttree_cactus_read' type-id='af3f3602' mangled-name='function_cuttree_cactus_read' visibility='default' elf-symbol-id='function_cuttree_cactus_read'/>
    <var-decl name='function_cuttree_cactus_scale' type-id='e67230e1' mangled-name='function_cuttree_cactus_scale' visibility='default' elf-symbol-id='function_cuttree_cactus_scale'/>
    <var-decl name='function_cuttree_cactus_separates' type-id='578d8853' mangled-name='function_cuttree_cactus_separates' visibility='default' elf-symbol-id='function_cuttree_cactus_separates'/>
    <var-decl name='function_cuttree_cactus_stats' type-id='c3fbb45c' mangled-name='function_cuttree_cactus_stats' visibility='default' elf-symbol-id='function_cuttree_cactus_stats'/>
    <var-decl name='function_cuttree_cactus_to_text' type-id='9f87ad25' mangled-name='function_cuttree_cactus_to_text' visibility='default' elf-symbol-id='function_cuttree_cactus_to_text'/>
    <var-decl name='function_cuttree_cactus_tree_edges' type-id='fb43a843' mangled-name='function_cuttree_cactus_tree_edges' visibility='default' elf-symbol-id='function_cuttree_cactus_tree_edges'/>
    <var-decl name='function_cuttree_cactus_value' type-id='d43ebdd8' mangled-name='function_cuttree_cactus_value' visibility='default' elf-symbol-id='function_cuttree_cactus_value'/>
    <var-decl name='function_cuttree_cactus_vertex_count' type-id='e67230e1' mangled-name='function_cuttree_cactus_vertex_count' visibility='default' elf-symbol-id='function_cuttree_cactus_vertex_count'/>
    <var-decl name='function_cuttree_cactus_vertex_nodes' type-id='e42fe228' mangled-name='function_cuttree_cactus_vertex_nodes' visibility='default' elf-symbol-id='function_cuttree_cactus_vertex_nodes'/>
    <var-decl name='function_cuttree_cactus_write' type-id='7d120144' mangled-name='function_cuttree_cactus_write' visibility='default' elf-symbol-id='function_cuttree_cactus_write'/>
    <var-decl name='function_cuttree_format_of_path' type-id='3a332b59' mangled-name='function_cuttree_format_of_path' visibility='default' elf-symbol-id='function_cuttree_format_of_path'/>
    <var-decl name='function_cuttree_graph_clusters' type-id='b6b2c2c2' mangled-name='function_cuttree_graph_clusters' visibility='default' elf-symbol-id='function_cuttree_graph_clusters'/>
    <var-decl name='function_cuttree_graph_components' type-id='b6b2c2c2' mangled-name='function_cuttree_graph_components' visibility='default' elf-symbol-id='function_cuttree_graph_components'/>
    <var-decl name='function_cuttree_graph_crossing_edges' type-id='b7d3a688' mangled-name='function_cuttree_graph_crossing_edges' visibility='default' elf-symbol-id='function_cuttree_graph_crossing_edges'/>
    <var-decl name='function_cuttree_graph_cut' type-id='3761dac2' mangled-name='function_cuttree_graph_cut' visibility='default' elf-symbol-id='function_cuttree_graph_cut'/>
    <var-decl name='function_cuttree_graph_edge_count' type-id='355b999d' mangled-name='function_cuttree_graph_edge_count' visibility='default' elf-symbol-id='function_cuttree_graph_edge_count'/>
    <var-decl name='function_cuttree_graph_edges' type-id='08770c6c' mangled-name='function_cuttree_graph_edges' visibility='default' elf-symbol-id='function_cuttree_graph_edges'/>
    <var-decl name='function_cuttree_graph_find_vertex' type-id='f6ddc9c1' mangled-name='function_cuttree_graph_find_vertex' visibility='default' elf-symbol-id='function_cuttree_graph_find_vertex'/>
    <var-decl name='function_cuttree_graph_free' type-id='7e85e047' mangled-name='function_cuttree_graph_free' visibility='default' elf-symbol-id='function_cuttree_graph_free'/>
    <var-decl name='function_cuttree_graph_from_double' type-id='73082a6e' mangled-name='function_cuttree_graph_from_double' visibility='default' elf-symbol-id='function_cuttree_graph_from_double'/>
    <var-decl name='function_cuttree_graph_from_int64' type-id='f8f571b0' mangled-name='function_cuttree_graph_from_int64' visibility='default' elf-symbol-id='function_cuttree_graph_from_int64'/>
    <var-decl name='function_cuttree_graph_from_text' type-id='f52605d4' mangled-name='function_cuttree_graph_from_text' visibility='default' elf-symbol-id='function_cuttree_graph_from_text'/>
    <var-decl name='function_cuttree_graph_generate' type-id='beae6a2d' mangled-name='function_cuttree_graph_generate' visibility='default' elf-symbol-id='function_cuttree_graph_generate'/>
    <var-decl name='function_cuttree_graph_label' type-id='1f94c167' mangled-name='function_cuttree_graph_label' visibility='default' elf-symbol-id='function_cuttree_graph_label'/>
    <var-decl name='function_cuttree_graph_min_cut' type-id='cbc8f724' mangled-name='function_cuttree_graph_min_cut' visibility='default' elf-symbol-id='function_cuttree_graph_min_cut'/>
    <var-decl name='function_cuttree_graph_note' type-id='f2617988' mangled-name='function_cuttree_graph_note' visibility='default' elf-symbol-id='function_cuttree_graph_note'/>
    <var-decl name='function_cuttree_graph_note_count' type-id='30933370' mangled-name='function_cuttree_graph_note_count' visibility='default' elf-symbol-id='function_cuttree_graph_note_count'/>
    <var-decl name='function_cuttree_graph_read' type-id='beae6a2d' mangled-name='function_cuttree_graph_read' visibility='default' elf-symbol-id='function_cuttree_graph_read'/>
    <var-decl name='function_cuttree_graph_read_list' type-id='c3db4180' mangled-name='function_cuttree_graph_read_list' visibility='default' elf-symbol-id='function_cuttree_graph_read_list'/>
    <var-decl name='function_cuttree_graph_recipes' type-id='e5f872ed' mangled-name='function_cuttree_graph_recipes' visibility='default' elf-symbol-id='function_cuttree_graph_recipes'/>
    <var-decl name='function_cuttree_graph_rounding_error' type-id='0a32cdfa' mangled-name='function_cuttree_graph_rounding_error' visibility='default' elf-symbol-id='function_cuttree_graph_rounding_error'/>
    <var-decl name='function_cuttree_graph_scale' type-id='30933370' mangled-name='function_cuttree_graph_scale' visibility='default' elf-symbol-id='function_cuttree_graph_scale'/>
    <var-decl name='function_cuttree_graph_stats' type-id='6cbcaceb' mangled-name='function_cuttree_graph_stats' visibility='default' elf-symbol-id='function_cuttree_graph_stats'/>
    <var-decl name='function_cuttree_graph_vertex_count' type-id='30933370' mangled-name='function_cuttree_graph_vertex_count' visibility='default' elf-symbol-id='function_cuttree_graph_vertex_count'/>
    <var-decl name='function_cuttree_graph_write' type-id='4937dcbe' mangled-name='function_cuttree_graph_write' visibility='default' elf-symbol-id='function_cuttree_graph_write'/>
    <var-decl name='function_cuttree_iterator_create' type-id='4a22a5cd' mangled-name='function_cuttree_iterator_create' visibility='default' elf-symbol-id='function_cuttree_iterator_create'/>
    <var-decl name='function_cuttree_iterator_crossing_edges' type-id='22071127' mangled-name='function_cuttree_iterator_crossing_edges' visibility='default' elf-symbol-id='function_cuttree_iterator_crossing_edges'/>
    <var-decl name='function_cuttree_iterator_free' type-id='96d03a79' mangled-name='function_cuttree_iterator_free' visibility='default' elf-symbol-id='function_cuttree_iterator_free'/>
    <var-decl name='function_cuttree_iterator_next' type-id='1a4098ed' mangled-name='function_cuttree_iterator_next' visibility='default' elf-symbol-id='function_cuttree_iterator_next'/>
    <var-decl name='function_cuttree_iterator_side' type-id='eeb77866' mangled-name='function_cuttree_iterator_side' visibility='default' elf-symbol-id='function_cuttree_iterator_side'/>
    <var-decl name='function_cuttree_iterator_vertices' type-id='b4b01df3' mangled-name='function_cuttree_iterator_vertices' visibility='default' elf-symbol-id='function_cuttree_iterator_vertices'/>
    <var-decl name='function_cuttree_label_to_text' type-id='6e656953' mangled-name='function_cuttree_label_to_text' visibility='default' elf-symbol-id='function_cuttree_label_to_text'/>
    <var-decl name='function_cuttree_last_error' type-id='e5f872ed' mangled-name='function_cuttree_last_error' visibility='default' elf-symbol-id='function_cuttree_last_error'/>
    <var-decl name='function_cuttree_list_free' type-id='d552ec73' mangled-name='function_cuttree_list_free' visibility='default' elf-symbol-id='function_cuttree_list_free'/>
    <var-decl name='function_cuttree_list_rows' type-id='9aa80003' mangled-name='function_cuttree_list_rows' visibility='default' elf-symbol-id='function_cuttree_list_rows'/>
    <var-decl name='function_cuttree_list_stats' type-id='9bd64ce7' mangled-name='function_cuttree_list_stats' visibility='default' elf-symbol-id='function_cuttree_list_stats'/>
    <var-decl name='function_cuttree_option_count' type-id='1db260e5' mangled-name='function_cuttree_option_count' visibility='default' elf-symbol-id='function_cuttree_option_count'/>
    <var-decl name='function_cuttree_option_describe' type-id='12c50ef6' mangled-name='function_cuttree_option_describe' visibility='default' elf-symbol-id='function_cuttree_option_describe'/>
    <var-decl name='function_cuttree_options_copy' type-id='21346018' mangled-name='function_cuttree_options_copy' visibility='default' elf-symbol-id='function_cuttree_options_copy'/>
    <var-decl name='function_cuttree_options_create' type-id='57d215cc' mangled-name='function_cuttree_options_create' visibility='default' elf-symbol-id='function_cuttree_options_create'/>
    <var-decl name='function_cuttree_options_free' type-id='a6f943dd' mangled-name='function_cuttree_options_free' visibility='default' elf-symbol-id='function_cuttree_options_free'/>
    <var-decl name='function_cuttree_options_get' type-id='76898ffd' mangled-name='function_cuttree_options_get' visibility='default' elf-symbol-id='function_cuttree_options_get'/>
    <var-decl name='function_cuttree_options_get_double' type-id='a1978163' mangled-name='function_cuttree_options_get_double' visibility='default' elf-symbol-id='function_cuttree_options_get_double'/>
    <var-decl name='function_cuttree_options_get_int64' type-id='01b00ae6' mangled-name='function_cuttree_options_get_int64' visibility='default' elf-symbol-id='function_cuttree_options_get_int64'/>
    <var-decl name='function_cuttree_options_set' type-id='95a2695a' mangled-name='function_cuttree_options_set' visibility='default' elf-symbol-id='function_cuttree_options_set'/>
    <var-decl name='function_cuttree_options_set_double' type-id='381bb13e' mangled-name='function_cuttree_options_set_double' visibility='default' elf-symbol-id='function_cuttree_options_set_double'/>
    <var-decl name='function_cuttree_options_set_executor' type-id='38412530' mangled-name='function_cuttree_options_set_executor' visibility='default' elf-symbol-id='function_cuttree_options_set_executor'/>
    <var-decl name='function_cuttree_options_set_int64' type-id='0e46c2f2' mangled-name='function_cuttree_options_set_int64' visibility='default' elf-symbol-id='function_cuttree_options_set_int64'/>
    <var-decl name='function_cuttree_options_set_progress' type-id='0b467040' mangled-name='function_cuttree_options_set_progress' visibility='default' elf-symbol-id='function_cuttree_options_set_progress'/>
    <var-decl name='function_cuttree_output_check' type-id='70487b28' mangled-name='function_cuttree_output_check' visibility='default' elf-symbol-id='function_cuttree_output_check'/>
    <var-decl name='function_cuttree_stats_count' type-id='c0bad5fd' mangled-name='function_cuttree_stats_count' visibility='default' elf-symbol-id='function_cuttree_stats_count'/>
    <var-decl name='function_cuttree_stats_entry' type-id='4b28e4c7' mangled-name='function_cuttree_stats_entry' visibility='default' elf-symbol-id='function_cuttree_stats_entry'/>
    <var-decl name='function_cuttree_stats_free' type-id='05c0f002' mangled-name='function_cuttree_stats_free' visibility='default' elf-symbol-id='function_cuttree_stats_free'/>
    <var-decl name='function_cuttree_stats_get' type-id='4393d070' mangled-name='function_cuttree_stats_get' visibility='default' elf-symbol-id='function_cuttree_stats_get'/>
    <var-decl name='function_cuttree_stats_get_double' type-id='634b35c4' mangled-name='function_cuttree_stats_get_double' visibility='default' elf-symbol-id='function_cuttree_stats_get_double'/>
    <var-decl name='function_cuttree_stats_to_json' type-id='7b13f9de' mangled-name='function_cuttree_stats_to_json' visibility='default' elf-symbol-id='function_cuttree_stats_to_json'/>
    <var-decl name='function_cuttree_status_text' type-id='36b5e028' mangled-name='function_cuttree_status_text' visibility='default' elf-symbol-id='function_cuttree_status_text'/>
    <var-decl name='function_cuttree_table_columns' type-id='1814e40f' mangled-name='function_cuttree_table_columns' visibility='default' elf-symbol-id='function_cuttree_table_columns'/>
    <var-decl name='function_cuttree_text_free' type-id='05f34770' mangled-name='function_cuttree_text_free' visibility='default' elf-symbol-id='function_cuttree_text_free'/>
    <var-decl name='function_cuttree_text_write' type-id='a3f615be' mangled-name='function_cuttree_text_write' visibility='default' elf-symbol-id='function_cuttree_text_write'/>
    <var-decl name='function_cuttree_tree_align' type-id='dff8dffc' mangled-name='function_cuttree_tree_align' visibility='default' elf-symbol-id='function_cuttree_tree_align'/>
    <var-decl name='function_cuttree_tree_arrays' type-id='522b84fd' mangled-name='function_cuttree_tree_arrays' visibility='default' elf-symbol-id='function_cuttree_tree_arrays'/>
    <var-decl name='function_cuttree_tree_build' type-id='5696b5ee' mangled-name='function_cuttree_tree_build' visibility='default' elf-symbol-id='function_cuttree_tree_build'/>
    <var-decl name='function_cuttree_tree_components' type-id='8632403a' mangled-name='function_cuttree_tree_components' visibility='default' elf-symbol-id='function_cuttree_tree_components'/>
    <var-decl name='function_cuttree_tree_cut' type-id='5c3e0c74' mangled-name='function_cuttree_tree_cut' visibility='default' elf-symbol-id='function_cuttree_tree_cut'/>
    <var-decl name='function_cuttree_tree_dendrogram' type-id='cafefde8' mangled-name='function_cuttree_tree_dendrogram' visibility='default' elf-symbol-id='function_cuttree_tree_dendrogram'/>
    <var-decl name='function_cuttree_tree_distribution' type-id='d633ada8' mangled-name='function_cuttree_tree_distribution' visibility='default' elf-symbol-id='function_cuttree_tree_distribution'/>
    <var-decl name='function_cuttree_tree_find_vertex' type-id='f2f005f5' mangled-name='function_cuttree_tree_find_vertex' visibility='default' elf-symbol-id='function_cuttree_tree_find_vertex'/>
    <var-decl name='function_cuttree_tree_free' type-id='15aee82b' mangled-name='function_cuttree_tree_free' visibility='default' elf-symbol-id='function_cuttree_tree_free'/>
    <var-decl name='function_cuttree_tree_from_arrays' type-id='b3bc3696' mangled-name='function_cuttree_tree_from_arrays' visibility='default' elf-symbol-id='function_cuttree_tree_from_arrays'/>
    <var-decl name='function_cuttree_tree_from_text' type-id='90426df6' mangled-name='function_cuttree_tree_from_text' visibility='default' elf-symbol-id='function_cuttree_tree_from_text'/>
    <var-decl name='function_cuttree_tree_is_flow_equivalent' type-id='0e9b164c' mangled-name='function_cuttree_tree_is_flow_equivalent' visibility='default' elf-symbol-id='function_cuttree_tree_is_flow_equivalent'/>
    <var-decl name='function_cuttree_tree_k_cut' type-id='29e89604' mangled-name='function_cuttree_tree_k_cut' visibility='default' elf-symbol-id='function_cuttree_tree_k_cut'/>
    <var-decl name='function_cuttree_tree_label' type-id='44d28e8b' mangled-name='function_cuttree_tree_label' visibility='default' elf-symbol-id='function_cuttree_tree_label'/>
    <var-decl name='function_cuttree_tree_matrix' type-id='4c084fb9' mangled-name='function_cuttree_tree_matrix' visibility='default' elf-symbol-id='function_cuttree_tree_matrix'/>
    <var-decl name='function_cuttree_tree_odd_cut' type-id='c5728261' mangled-name='function_cuttree_tree_odd_cut' visibility='default' elf-symbol-id='function_cuttree_tree_odd_cut'/>
    <var-decl name='function_cuttree_tree_or_graph_read' type-id='25f6a0e2' mangled-name='function_cuttree_tree_or_graph_read' visibility='default' elf-symbol-id='function_cuttree_tree_or_graph_read'/>
    <var-decl name='function_cuttree_tree_read' type-id='a43b2351' mangled-name='function_cuttree_tree_read' visibility='default' elf-symbol-id='function_cuttree_tree_read'/>
    <var-decl name='function_cuttree_tree_read_list' type-id='17d0976c' mangled-name='function_cuttree_tree_read_list' visibility='default' elf-symbol-id='function_cuttree_tree_read_list'/>
    <var-decl name='function_cuttree_tree_scale' type-id='0e9b164c' mangled-name='function_cuttree_tree_scale' visibility='default' elf-symbol-id='function_cuttree_tree_scale'/>
    <var-decl name='function_cuttree_tree_stats' type-id='444b6e0f' mangled-name='function_cuttree_tree_stats' visibility='default' elf-symbol-id='function_cuttree_tree_stats'/>
    <var-decl name='function_cuttree_tree_to_text' type-id='7032904e' mangled-name='function_cuttree_tree_to_text' visibility='default' elf-symbol-id='function_cuttree_tree_to_text'/>
    <var-decl name='function_cuttree_tree_value' type-id='6b08ef87' mangled-name='function_cuttree_tree_value' visibility='default' elf-symbol-id='function_cuttree_tree_value'/>
    <var-decl name='function_cuttree_tree_values' type-id='a10716d4' mangled-name='function_cuttree_tree_values' visibility='default' elf-symbol-id='function_cuttree_tree_values'/>
    <var-decl name='function_cuttree_tree_verify' type-id='4640d942' mangled-name='function_cuttree_tree_verify' visibility='default' elf-symbol-id='function_cuttree_tree_verify'/>
    <var-decl name='function_cuttree_tree_vertex_count' type-id='0e9b164c' mangled-name='function_cuttree_tree_vertex_count' visibility='default' elf-symbol-id='function_cuttree_tree_vertex_count'/>
    <var-decl name='function_cuttree_tree_write' type-id='f670d0a5' mangled-name='function_cuttree_tree_write' visibility='default' elf-symbol-id='function_cuttree_tree_write'/>
    <var-decl name='function_cuttree_version' type-id='e5f872ed' mangled-name='function_cuttree_version' visibility='default' elf-symbol-id='function_cuttree_version'/>
    <var-decl name='function_cuttree_weight_from_double' type-id='60e072b9' mangled-name='function_cuttree_weight_from_double' visibility='default' elf-symbol-id='function_cuttree_weight_from_double'/>
    <var-decl name='function_cuttree_weight_from_text' type-id='4b5df7fd' mangled-name='function_cuttree_weight_from_text' visibility='default' elf-symbol-id='function_cuttree_weight_from_text'/>
    <var-decl name='function_cuttree_weight_to_double' type-id='5e6b9c3d' mangled-name='function_cuttree_weight_to_double' visibility='default' elf-symbol-id='function_cuttree_weight_to_double'/>
    <var-decl name='function_cuttree_weight_to_text' type-id='c89e6d98' mangled-name='function_cuttree_weight_to_text' visibility='default' elf-symbol-id='function_cuttree_weight_to_text'/>
    <var-decl name='constant_CUTTREE_OK' type-id='89feb1ec' mangled-name='constant_CUTTREE_OK' visibility='default' elf-symbol-id='constant_CUTTREE_OK'/>
    <var-decl name='constant_CUTTREE_ERROR_ARGUMENT' type-id='49f79167' mangled-name='constant_CUTTREE_ERROR_ARGUMENT' visibility='default' elf-symbol-id='constant_CUTTREE_ERROR_ARGUMENT'/>
    <var-decl name='constant_CUTTREE_ERROR_PARSE' type-id='4df9d64a' mangled-name='constant_CUTTREE_ERROR_PARSE' visibility='default' elf-symbol-id='constant_CUTTREE_ERROR_PARSE'/>
    <var-decl name='constant_CUTTREE_ERROR_IO' type-id='8e0573fd' mangled-name='constant_CUTTREE_ERROR_IO' visibility='default' elf-symbol-id='constant_CUTTREE_ERROR_IO'/>
    <var-decl name='constant_CUTTREE_ERROR_MEMORY' type-id='4a08da88' mangled-name='constant_CUTTREE_ERROR_MEMORY' visibility='default' elf-symbol-id='constant_CUTTREE_ERROR_MEMORY'/>
    <var-decl name='constant_CUTTREE_ERROR_LIMIT' type-id='4a008bc3' mangled-name='constant_CUTTREE_ERROR_LIMIT' visibility='default' elf-symbol-id='constant_CUTTREE_ERROR_LIMIT'/>
    <var-decl name='constant_CUTTREE_ERROR_CANCELLED' type-id='4e02d0a6' mangled-name='constant_CUTTREE_ERROR_CANCELLED' visibility='default' elf-symbol-id='constant_CUTTREE_ERROR_CANCELLED'/>
    <var-decl name='constant_CUTTREE_ERROR_UNSUPPORTED' type-id='8e100159' mangled-name='constant_CUTTREE_ERROR_UNSUPPORTED' visibility='default' elf-symbol-id='constant_CUTTREE_ERROR_UNSUPPORTED'/>
    <var-decl name='constant_CUTTREE_ERROR_MPI' type-id='4a11d4e4' mangled-name='constant_CUTTREE_ERROR_MPI' visibility='default' elf-symbol-id='constant_CUTTREE_ERROR_MPI'/>
    <var-decl name='constant_CUTTREE_ERROR_INTERNAL' type-id='f0110942' mangled-name='constant_CUTTREE_ERROR_INTERNAL' visibility='default' elf-symbol-id='constant_CUTTREE_ERROR_INTERNAL'/>
    <var-decl name='constant_CUTTREE_WEIGHT_TEXT_CAPACITY' type-id='7376cdf8' mangled-name='constant_CUTTREE_WEIGHT_TEXT_CAPACITY' visibility='default' elf-symbol-id='constant_CUTTREE_WEIGHT_TEXT_CAPACITY'/>
    <function-type size-in-bits='64' id='403dbc71'>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='cacf0f16'>
      <parameter type-id='c115fb53'/>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='4d8d0691'>
      <parameter type-id='9da381c4'/>
      <parameter type-id='3ff5601b'/>
      <return type-id='a0eb0f08'/>
    </function-type>
    <function-type size-in-bits='64' id='276427e1'>
      <return type-id='3ff5601b'/>
    </function-type>
    <function-type size-in-bits='64' id='5113b296'>
      <parameter type-id='80f4b756'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='b15e14fd'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7d3cd834'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='3888bb9f'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='9b23c9ad'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='271426a8'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8a53e629'/>
      <parameter type-id='934b8917'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='52a18d41'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8a53e629'/>
      <parameter type-id='83c7d5c0'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='5e1952f5'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8a53e629'/>
      <parameter type-id='3e17d704'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='2efdc408'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8a53e629'/>
      <parameter type-id='3e17d704'/>
      <parameter type-id='83c7d5c0'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='6ad2859c'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='80f4b756'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='2852e521'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='8a53e629'/>
      <parameter type-id='934b8917'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='a0cd4cf2'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='8a53e629'/>
      <parameter type-id='83c7d5c0'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='2606dc6c'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='8a53e629'/>
      <parameter type-id='3e17d704'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='1c463849'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='4aafb922'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='f132bc4a'>
      <parameter type-id='36c72718'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8a53e629'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='02161c01'>
      <parameter type-id='36c72718'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8a53e629'/>
      <parameter type-id='9b23c9ad'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='3bdae4b8'>
      <parameter type-id='36c72718'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='4aafb922'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='d4203c64'>
      <parameter type-id='36c72718'/>
      <parameter type-id='505bed1a'/>
      <parameter type-id='256d5229'/>
      <parameter type-id='9da381c4'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='7bb25c61'>
      <parameter type-id='36c72718'/>
      <parameter type-id='cc349d7e'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='c83cb902'>
      <parameter type-id='36c72718'/>
      <parameter type-id='3e6618c3'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='1d10f170'>
      <parameter type-id='36c72718'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='256d5229'/>
      <parameter type-id='9da381c4'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='b8e27e92'>
      <parameter type-id='36c72718'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='7d3cd834'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='914cbf77'>
      <parameter type-id='36c72718'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='4aafb922'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='6c18aef3'>
      <parameter type-id='36c72718'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='4aafb922'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='50deb01d'>
      <parameter type-id='36c72718'/>
      <parameter type-id='4aafb922'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='8cf5d4be'>
      <parameter type-id='36c72718'/>
      <parameter type-id='4aafb922'/>
      <parameter type-id='9da381c4'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='d60a98a7'>
      <parameter type-id='36c72718'/>
      <parameter type-id='4aafb922'/>
      <parameter type-id='4aafb922'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='abd2afce'>
      <parameter type-id='36c72718'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='5da3fe53'>
      <parameter type-id='36c72718'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='4aafb922'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='a4ae6296'>
      <parameter type-id='757bd1cb'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8a53e629'/>
      <parameter type-id='d512c5a4'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='d452b81c'>
      <parameter type-id='757bd1cb'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8a53e629'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='ae63c8c5'>
      <parameter type-id='757bd1cb'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='4aafb922'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='9c786999'>
      <parameter type-id='757bd1cb'/>
      <parameter type-id='8a53e629'/>
      <parameter type-id='934b8917'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='eec46704'>
      <parameter type-id='757bd1cb'/>
      <parameter type-id='8a53e629'/>
      <parameter type-id='3e17d704'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='84f11c12'>
      <parameter type-id='757bd1cb'/>
      <parameter type-id='8a53e629'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='256d5229'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='3e6618c3'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='ef96e19e'>
      <parameter type-id='757bd1cb'/>
      <parameter type-id='a06445da'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='4aafb922'/>
      <parameter type-id='4aafb922'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='b9d311c7'>
      <parameter type-id='757bd1cb'/>
      <parameter type-id='3e6618c3'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='d11e5a00'>
      <parameter type-id='757bd1cb'/>
      <parameter type-id='7408d286'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='2275d5db'>
      <parameter type-id='757bd1cb'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='7d3cd834'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='8ae5610e'>
      <parameter type-id='757bd1cb'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='4aafb922'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='2dc70c90'>
      <parameter type-id='757bd1cb'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='8a53e629'/>
      <parameter type-id='4aafb922'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='4aafb922'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='2aa65858'>
      <parameter type-id='757bd1cb'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='8a53e629'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='256d5229'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='3e6618c3'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='8fbb69d6'>
      <parameter type-id='757bd1cb'/>
      <parameter type-id='4aafb922'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='bc19f99a'>
      <parameter type-id='757bd1cb'/>
      <parameter type-id='4aafb922'/>
      <parameter type-id='4aafb922'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='7a9e9ab1'>
      <parameter type-id='757bd1cb'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='293e9f3f'>
      <parameter type-id='dbc297a3'/>
      <parameter type-id='4aafb922'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='1f04d35c'>
      <parameter type-id='dbc297a3'/>
      <parameter type-id='256d5229'/>
      <parameter type-id='9da381c4'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='61c07a0b'>
      <parameter type-id='5a8271a5'/>
      <parameter type-id='3e6618c3'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='38d3fdc7'>
      <parameter type-id='5a8271a5'/>
      <parameter type-id='4aafb922'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='0bfefb39'>
      <parameter type-id='8a53e629'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7d3cd834'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='e012ab07'>
      <parameter type-id='8a53e629'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7408d286'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='b5043d34'>
      <parameter type-id='8a53e629'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='aefab41e'>
      <parameter type-id='8a53e629'/>
      <parameter type-id='f1e477e2'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='c8bd05a4'>
      <parameter type-id='eb524e8e'/>
      <parameter type-id='9b23c9ad'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='64a9bc1e'>
      <parameter type-id='eb524e8e'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7d3cd834'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='83c7d212'>
      <parameter type-id='eb524e8e'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7408d286'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='b372a47b'>
      <parameter type-id='eb524e8e'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='4aafb922'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='841aa839'>
      <parameter type-id='eb524e8e'/>
      <parameter type-id='4aafb922'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='b97c7149'>
      <parameter type-id='32e81a09'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8a53e629'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='1f8e7b32'>
      <parameter type-id='32e81a09'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8a53e629'/>
      <parameter type-id='d512c5a4'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='662c090c'>
      <parameter type-id='32e81a09'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8a53e629'/>
      <parameter type-id='9b23c9ad'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='dd0671d9'>
      <parameter type-id='32e81a09'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='4aafb922'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='1293f748'>
      <parameter type-id='32e81a09'/>
      <parameter type-id='757bd1cb'/>
      <parameter type-id='8a53e629'/>
      <parameter type-id='4aafb922'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='b8048692'>
      <parameter type-id='32e81a09'/>
      <parameter type-id='757bd1cb'/>
      <parameter type-id='3e17d704'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='348640fa'>
      <parameter type-id='32e81a09'/>
      <parameter type-id='757bd1cb'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='4aafb922'/>
      <parameter type-id='9da381c4'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='ab3d3deb'>
      <parameter type-id='32e81a09'/>
      <parameter type-id='3e6618c3'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='1facd76f'>
      <parameter type-id='32e81a09'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='7d3cd834'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='afe2da3a'>
      <parameter type-id='32e81a09'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='1f526493'/>
      <parameter type-id='1f526493'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='6bc4e3cd'>
      <parameter type-id='32e81a09'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='1f526493'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='621190f5'>
      <parameter type-id='32e81a09'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='1f526493'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='256d5229'/>
      <parameter type-id='9da381c4'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='da4cbf80'>
      <parameter type-id='32e81a09'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='4aafb922'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='4aafb922'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='8c21e86b'>
      <parameter type-id='32e81a09'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='e5c9f73a'>
      <parameter type-id='32e81a09'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='256d5229'/>
      <parameter type-id='9da381c4'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='bbb040e2'>
      <parameter type-id='32e81a09'/>
      <parameter type-id='4aafb922'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='7ea6e936'>
      <parameter type-id='32e81a09'/>
      <parameter type-id='4aafb922'/>
      <parameter type-id='4aafb922'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='6f7676d1'>
      <parameter type-id='32e81a09'/>
      <parameter type-id='4aafb922'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='6aaaf836'>
      <parameter type-id='32e81a09'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='12cfe24b'>
      <parameter type-id='ac78d360'/>
      <parameter type-id='757bd1cb'/>
      <parameter type-id='4aafb922'/>
      <parameter type-id='4aafb922'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='dd664de9'>
      <parameter type-id='ac78d360'/>
      <parameter type-id='4aafb922'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='e318310a'>
      <parameter type-id='f1e477e2'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='b70f9148'>
      <parameter type-id='fce49dfc'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='c4adeabc'>
      <parameter type-id='fce49dfc'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='a0eb0f08'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='9cc4e658'>
      <parameter type-id='fce49dfc'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='9da381c4'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='6b88e006'>
      <parameter type-id='fce49dfc'/>
      <parameter type-id='c3e44a65'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='b9465726'>
      <parameter type-id='fce49dfc'/>
      <parameter type-id='a5ab56c8'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='e78dc295'>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='4aafb922'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='8bf6492c'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7d3cd834'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='6485ba3c'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='1f526493'/>
      <parameter type-id='505bed1a'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='13956559'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='3e17d704'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='f98f466e'>
      <parameter type-id='9da381c4'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='bf127acb'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='13956559'/>
      <parameter type-id='13956559'/>
      <parameter type-id='8a53e629'/>
      <parameter type-id='3e6618c3'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='ca09c9ac'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='1f526493'/>
      <parameter type-id='1f526493'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='13956559'/>
      <parameter type-id='8a53e629'/>
      <parameter type-id='83c7d5c0'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='43fa02b6'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='1f526493'/>
      <parameter type-id='1f526493'/>
      <parameter type-id='505bed1a'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='13956559'/>
      <parameter type-id='8a53e629'/>
      <parameter type-id='83c7d5c0'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='073bc15f'>
      <parameter type-id='9da381c4'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='3ff5601b'/>
    </function-type>
    <function-type size-in-bits='64' id='5f052b26'>
      <parameter type-id='26a90f95'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='c278addc'>
      <parameter type-id='8c2a1cc7'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='41386c43'>
      <parameter type-id='dfc56b6a'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='88a4b905'>
      <parameter type-id='ac78d360'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='fffe2bf7'>
      <parameter type-id='62cd3a66'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='fa089039'>
      <parameter type-id='fce49dfc'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='f4c9bf70'>
      <parameter type-id='5c38ca3b'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='eb483997'>
      <parameter type-id='c7fc3f46'/>
      <return type-id='48b5725f'/>
    </function-type>
  </abi-instr>
</abi-corpus>
