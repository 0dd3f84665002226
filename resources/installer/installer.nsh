; electron-builder registers the command without quotes, and a user's folder often has a space in its name.
!macro customInstall
  WriteRegStr SHELL_CONTEXT "Software\Classes\Drumline plant\shell\open\command" "" '"$appExe" "%1"'
!macroend
