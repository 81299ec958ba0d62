_petersen() {
  local choices='' files='' command='' word current=$2 previous=$3
  [ "$COMP_CWORD" -gt 1 ] && command=${COMP_WORDS[1]}
  # Bash splits --option=value into three words.
  [ "$previous" = = ] && previous=${COMP_WORDS[COMP_CWORD - 2]}
  _petersen_choices "$command" "$previous" "$current"
  COMPREPLY=()
  for word in $choices; do
    [[ $word == "$current"* ]] && COMPREPLY+=("$word")
  done
  if [ -n "$files" ]; then
    compopt -o filenames 2>/dev/null
    while IFS= read -r word; do COMPREPLY+=("$word"); done < <(compgen -f -- "$current")
  fi
  return 0
}
complete -F _petersen petersen
