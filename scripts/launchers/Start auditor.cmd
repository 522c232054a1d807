@echo off
rem Opens the app in the browser. It runs for as long as this window is open.
title auditor
if not exist "%~dp0python\python.exe" goto packed
"%~dp0python\python.exe" -m auditor app %*
set "AUDITOR_STATUS=%errorlevel%"
rem The window stays open after a failure, so that its message can be read. 130 is Ctrl-C.
if not "%AUDITOR_STATUS%"=="0" if not "%AUDITOR_STATUS%"=="130" pause
exit /b %AUDITOR_STATUS%

:packed
echo Unpack the zip first: right-click it, choose "Extract All", and start this file in the new folder.
pause
exit /b 2
