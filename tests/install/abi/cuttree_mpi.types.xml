<abi-corpus version='2.1'>
  <elf-variable-symbols>
    <elf-symbol name='function_cuttree_mpi_executor_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_mpi_executor_create_fortran' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='function_cuttree_mpi_executor_free' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-variable-symbols>
  <abi-instr address-size='64' path='probe.c' language='LANG_C99'>
    <type-decl name='int' size-in-bits='32' id='95e97e5e'/>
    <typedef-decl name='MPI_Comm' type-id='ede5c707' id='0013bf71'/>
    <typedef-decl name='__int32_t' type-id='95e97e5e' id='33f57a65'/>
    <typedef-decl name='cuttree_executor' type-id='4f00a8a5' id='41844fb0'/>
    <typedef-decl name='cuttree_status' type-id='3ff5601b' id='c115fb53'/>
    <typedef-decl name='int32_t' type-id='33f57a65' id='3ff5601b'/>
    <pointer-type-def type-id='41844fb0' size-in-bits='64' id='c3e44a65'/>
    <pointer-type-def type-id='c3e44a65' size-in-bits='64' id='af60fa5d'/>
    <pointer-type-def type-id='7f6f351f' size-in-bits='64' id='ede5c707'/>
    <pointer-type-def type-id='adea290a' size-in-bits='64' id='962e12ec'/>
    <pointer-type-def type-id='54cfa3cf' size-in-bits='64' id='32eb0f63'/>
    <pointer-type-def type-id='e86e5c0e' size-in-bits='64' id='454f7230'/>
    <class-decl name='cuttree_executor' is-struct='yes' visibility='default' is-declaration-only='yes' id='4f00a8a5'/>
    <class-decl name='ompi_communicator_t' is-struct='yes' visibility='default' is-declaration-only='yes' id='7f6f351f'/>
    <type-decl name='void' id='48b5725f'/>
    <var-decl name='function_cuttree_mpi_executor_create' type-id='32eb0f63' mangled-name='function_cuttree_mpi_executor_create' visibility='default' elf-symbol-id='function_cuttree_mpi_executor_create'/>
    <var-decl name='function_cuttree_mpi_executor_create_fortran' type-id='962e12ec' mangled-name='function_cuttree_mpi_executor_create_fortran' visibility='default' elf-symbol-id='function_cuttree_mpi_executor_create_fortran'/>
    <var-decl name='function_cuttree_mpi_executor_free' type-id='454f7230' mangled-name='function_cuttree_mpi_executor_free' visibility='default' elf-symbol-id='function_cuttree_mpi_executor_free'/>
    <function-type size-in-bits='64' id='adea290a'>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='af60fa5d'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='54cfa3cf'>
      <parameter type-id='0013bf71'/>
      <parameter type-id='af60fa5d'/>
      <return type-id='c115fb53'/>
    </function-type>
    <function-type size-in-bits='64' id='e86e5c0e'>
      <parameter type-id='c3e44a65'/>
      <return type-id='48b5725f'/>
    </function-type>
  </abi-instr>
</abi-corpus>
