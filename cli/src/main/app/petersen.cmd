@echo off
rem Runs Petersen. Needs Java 17 or later, and writes nothing into its own folder.
rem It jumps instead of using bracketed blocks, which a path such as "Program Files (x86)" would end.
setlocal EnableExtensions DisableDelayedExpansion
set "ERRORLEVEL="

set "PETERSEN_LIB=%~dp0lib"
if exist "%PETERSEN_LIB%\petersen.jar" goto unpacked
rem Started through a symbolic link, whose target dir shows in square brackets.
pushd "%~dp0"
for /f "tokens=2 delims=[]" %%T in ('dir /a:l "%~nx0" 2^>nul ^| findstr /c:"<SYMLINK>"') do set "PETERSEN_LIB=%%~dpTlib"
popd
if exist "%PETERSEN_LIB%\petersen.jar" goto unpacked
>&2 echo petersen: "%PETERSEN_LIB%\petersen.jar" is missing. Unpack the whole zip, and leave this file in its folder.
exit /b 2

:unpacked
set "PETERSEN_JAVA="
for %%J in (java.exe) do set "PETERSEN_JAVA=%%~$PATH:J"
if not defined JAVA_HOME goto chosen
set "PETERSEN_JAVA=%JAVA_HOME:"=%\bin\java.exe"

:chosen
if exist "%PETERSEN_JAVA%" goto found
>&2 echo petersen: Java 17 or later is needed, and there is none in JAVA_HOME or, if that is not set, on the PATH.
>&2 echo Install it, or set JAVA_HOME to its folder.
exit /b 2

:found
"%PETERSEN_JAVA%" --dry-run -jar "%PETERSEN_LIB%\petersen.jar" <nul >nul 2>&1
if %ERRORLEVEL% equ 0 goto run
>&2 echo petersen: Java 17 or later is needed. Install it, or set JAVA_HOME to its folder.
>&2 echo "%PETERSEN_JAVA%" cannot start Petersen, and says:
"%PETERSEN_JAVA%" -version
exit /b 2

:run
set "PETERSEN_BRIEF="
for /f "usebackq tokens=2,*" %%A in ("%PETERSEN_LIB%\brief.options") do if "%%A"=="For:" for %%C in (%%B) do if "%%C"=="%~1" set "PETERSEN_BRIEF=1"
if defined PETERSEN_BRIEF set PETERSEN_BRIEF="@%PETERSEN_LIB%\brief.options"
"%PETERSEN_JAVA%" "@%PETERSEN_LIB%\jvm.options" %PETERSEN_BRIEF% %PETERSEN_OPTS% -jar "%PETERSEN_LIB%\petersen.jar" %*
exit /b %ERRORLEVEL%
