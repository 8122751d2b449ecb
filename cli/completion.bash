# Bash completion for cuttree and cuttree-mpi. It reads --help, so it knows the options of the installed library.

_cuttree() {
  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} program=${COMP_WORDS[0]%-mpi}
  local choices='' flags
  if ((COMP_CWORD == 1)); then
    choices=build
    [[ ${COMP_WORDS[0]} == *-mpi ]] ||
      choices=$("$program" --help 2>/dev/null | sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z]*\).*/\1/p')
    choices+=' --help --version'
  else
    # A line for each flag: its name, then its choices if it has any.
    flags=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null |
      sed -nE 's/^  (-[a-z], )?(--[a-z0-9-]+)( [^ ]+[|][^ ]+)?.*/\2\3/p')
    if [[ $word == -* ]]; then
      choices=$(cut -d ' ' -f 1 <<<"$flags")
    else
      choices=$(awk -v flag="$previous" '$1 == flag { gsub(/[|]/, " ", $2); print $2 }' <<<"$flags")
    fi
  fi
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _cuttree cuttree cuttree-mpi
