# Where the browsers are installed, Edge first, and how one is started for printing.

commands: [msedge, microsoft-edge, google-chrome, chrome, chromium, chromium-browser]
# The environment variables that name the folders of programs.
windows_roots: [PROGRAMFILES(X86), PROGRAMFILES, PROGRAMW6432, LOCALAPPDATA]
on_windows:
  - Microsoft/Edge/Application/msedge.exe
  - Google/Chrome/Application/chrome.exe
  - Chromium/Application/chrome.exe
on_macos: [Microsoft Edge, Google Chrome, Chromium]

flags:
  - --headless
  - --disable-gpu
  - --no-first-run
  - --no-default-browser-check
  - --disable-extensions
  - --disable-background-networking
  - --disable-component-update
  - --disable-sync
  - --disable-quic
  # Whatever still asks for a host finds none.
  - --no-proxy-server
  - --host-resolver-rules=MAP * ~NOTFOUND
  # A crash dump would hold the page.
  - --disable-breakpad
  # Or a new profile asks for the user's keychain.
  - --use-mock-keychain
  - --password-store=basic
  # Or Edge may start itself anew, as a process that cannot be ended from here.
  - --edge-skip-compat-layer-relaunch
  - --no-pdf-header-footer
  - --disable-pdf-tagging
