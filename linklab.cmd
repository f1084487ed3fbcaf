@echo off
rem Runs linklab from its sources: builds it if they have changed, then starts the packaged program.
setlocal DisableDelayedExpansion
for %%D in ("%~dp0.") do set "ROOT=%%~fD"
set "PACKAGED=%ROOT%\bundles\target\linklab"
set "STAMP=%ROOT%\bundles\target\built-from"
set "LISTING=%TEMP%\linklab-sources-%RANDOM%%RANDOM%.txt"

rem The name, size and time of every source.
pushd "%ROOT%"
powershell -NoProfile -Command "$r = (Get-Location).Path.Length; Get-ChildItem -Recurse -File -Path .mvn,framework,plugins,channels,bundles | ForEach-Object { $_.FullName.Substring($r) + ' ' + $_.Length + ' ' + $_.LastWriteTimeUtc.Ticks } | Where-Object { $_ -notmatch '\\target\\|\\src\\test\\' }; (Get-Item pom.xml).LastWriteTimeUtc.Ticks" >"%LISTING%" <nul
popd
fc /b "%LISTING%" "%STAMP%" >nul 2>&1
if not errorlevel 1 goto run

where mvn >nul 2>&1
if errorlevel 1 goto nomaven
set "MODULES=-pl bundles"
if exist "%PACKAGED%\spark" set MODULES=-Pspark -pl "bundles,framework/spark"
echo linklab: building ^(the first build also downloads its libraries^) 1>&2
pushd "%ROOT%"
call mvn -B -q -P-checks -Dmaven.test.skip=true -Dlinklab.archive=false %MODULES% -am clean package 1>&2 <nul
set "STATUS=%ERRORLEVEL%"
popd
if not "%STATUS%"=="0" goto failed
copy /y "%LISTING%" "%STAMP%" >nul

:run
del "%LISTING%"
"%PACKAGED%\linklab.cmd" %*

:nomaven
del "%LISTING%"
echo linklab: Maven was not found, and is needed to build; install Maven 3.8 or later 1>&2
exit /b 1

:failed
del "%LISTING%"
echo linklab: the build failed; it needs a JDK of version 17 or later, and the network on its first run 1>&2
exit /b 1
