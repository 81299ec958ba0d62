_petersen() {
  local choices='' files='' command='' previous=${words[CURRENT-1]}
  (( CURRENT > 2 )) && command=${words[2]}
  compset -P 1 '--[a-z-]##=' && previous=${IPREFIX%=}
  _petersen_choices "$command" "$previous" "$PREFIX"
  [[ -n $choices ]] && compadd -- ${=choices}
  [[ -n $files ]] && _files
  (( compstate[nmatches] ))
}
compdef _petersen petersen
