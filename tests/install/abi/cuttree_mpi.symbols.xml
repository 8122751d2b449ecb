<abi-corpus version='2.1' soname='libcuttree_mpi.so.1'>
  <elf-function-symbols>
    <elf-symbol name='cuttree_mpi_executor_create' version='CUTTREE_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='cuttree_mpi_executor_create_fortran' version='CUTTREE_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='cuttree_mpi_executor_free' version='CUTTREE_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-function-symbols>
</abi-corpus>
