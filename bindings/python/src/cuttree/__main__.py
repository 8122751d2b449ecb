from _cuttree_entry_points import main

main()
