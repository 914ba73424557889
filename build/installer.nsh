; electron-builder registers file types on Windows, but not links.

; After "--", Chromium takes nothing in a link as a switch.
!define LINK_COMMAND '"$INSTDIR\${APP_EXECUTABLE_FILENAME}" -- "%1"'

!macro registerLink SCHEME
  WriteRegStr SHELL_CONTEXT "Software\Classes\${SCHEME}" "" "URL:${SCHEME}"
  WriteRegStr SHELL_CONTEXT "Software\Classes\${SCHEME}" "URL Protocol" ""
  WriteRegStr SHELL_CONTEXT "Software\Classes\${SCHEME}\shell\open\command" "" '${LINK_COMMAND}'
!macroend

!macro unregisterLink SCHEME
  ReadRegStr $0 SHELL_CONTEXT "Software\Classes\${SCHEME}\shell\open\command" ""
  StrCmp $0 '${LINK_COMMAND}' 0 +2
  DeleteRegKey SHELL_CONTEXT "Software\Classes\${SCHEME}"
!macroend

!macro customInstall
  !insertmacro registerLink "turnout"
  ; geo: is taken only where no other map has it.
  ReadRegStr $0 HKCR "geo\shell\open\command" ""
  ${If} $0 == ""
    !insertmacro registerLink "geo"
  ${EndIf}
!macroend

!macro customUnInstall
  !insertmacro unregisterLink "turnout"
  !insertmacro unregisterLink "geo"
!macroend
