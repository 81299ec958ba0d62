# Completion for Petersen. Write it again with 'petersen completion' after an upgrade.

# Given the command, the previous word and the current one, sets $choices, and $files if file names fit too.
_petersen_choices() {
  local library='@LIBRARY@'
  case "$1 $2 $3" in
    ' '*' -'*) choices='--help --version' ;;
    ' '* | 'help '*) choices='@COMMANDS@' ;;
@CASES@
  esac
}

