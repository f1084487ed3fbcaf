@echo off
rem Starts linklab. JAVA_HOME chooses the Java, and LINKLAB_OPTS gives it options, such as -Xmx4g.
setlocal DisableDelayedExpansion
for %%D in ("%~dp0.") do set "LINKLAB_DIR=%%~fD"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"

"%JAVA%" -fullversion >nul 2>&1
if errorlevel 1 goto nojava
set "FEATURE=0"
for /f "tokens=4" %%V in ('call "%JAVA%" -fullversion 2^>^&1') do for /f "delims=.+-" %%F in ("%%~V") do set "FEATURE=%%F"
if %FEATURE% LSS 17 goto oldjava

set "FLAGS=-Xlog:disable -Xlog:all=warning,cds*=off:stderr"
if %FEATURE% GEQ 23 set "FLAGS=%FLAGS% --sun-misc-unsafe-memory-access=allow"
"%JAVA%" %FLAGS% "@%LINKLAB_DIR%\lib\jit.options" "-Dlinklab.home=%LINKLAB_DIR%" %LINKLAB_OPTS% -jar "%LINKLAB_DIR%\lib\linklab-cli.jar" %*
exit /b %ERRORLEVEL%

:nojava
if defined JAVA_HOME goto badhome
echo linklab: Java was not found; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 1

:badhome
echo linklab: JAVA_HOME leads to "%JAVA%", which does not start; point it at Java 17 or later, or unset it 1>&2
exit /b 1

:oldjava
echo linklab: "%JAVA%" is older than Java 17; install Java 17 or later, or point JAVA_HOME at one 1>&2
exit /b 1
