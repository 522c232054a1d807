@echo off
rem With arguments, this is the command "auditor". Double-clicked, it opens a window in which that command is known.
if not exist "%~dp0python\python.exe" goto packed
if "%~1"=="" if not defined AUDITOR_WINDOW goto window
"%~dp0python\python.exe" -m auditor %*
exit /b %errorlevel%

:window
setlocal
set "AUDITOR_WINDOW=1"
set "PATH=%~dp0;%PATH%"
title auditor
"%~dp0python\python.exe" -m auditor --help
echo.
echo Try:  auditor check sample_submissions\faulty
"%ComSpec%" /k
exit /b 0

:packed
echo Unpack the zip first: right-click it, choose "Extract All", and start this file in the new folder.
pause
exit /b 2
