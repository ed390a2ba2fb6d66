@echo off
rem Runs Nearpass from this distribution. JAVA_HOME, JAVA_OPTS and NEARPASS_HOME work as for the POSIX launcher.
setlocal
for %%I in ("%~dp0..") do set "DISTRIBUTION=%%~fI"
if not defined NEARPASS_HOME set "NEARPASS_HOME=%DISTRIBUTION%"
for %%I in ("%NEARPASS_HOME%\.") do set "NEARPASS_HOME=%%~fI"

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
    echo nearpass: Java 17 or later is needed: put java on the PATH, or set JAVA_HOME 1>&2
    exit /b 1
)

set "OPTIONS=-Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr"
"%JAVA%" --sun-misc-unsafe-memory-access=allow -version >nul 2>&1
if not errorlevel 1 set "OPTIONS=%OPTIONS% --sun-misc-unsafe-memory-access=allow"
if "%~1"=="screen" set "OPTIONS=%OPTIONS% --add-modules=jdk.incubator.vector"
if "%~1"=="providers" set "OPTIONS=%OPTIONS% --add-modules=jdk.incubator.vector"
if "%~1"=="shell" set "OPTIONS=%OPTIONS% -Dnearpass.terminal=true"

"%JAVA%" %OPTIONS% "-Dnearpass.distribution=%DISTRIBUTION%" "-Dnearpass.home=%NEARPASS_HOME%" %JAVA_OPTS% ^
    -cp "%DISTRIBUTION%\lib\*" io.nearpass.standalone.Main %*
exit /b %ERRORLEVEL%
