@echo off
rem Runs linklab from its sources: builds it if they have changed, then starts the packaged program.
setlocal DisableDelayedExpansion
for %%D in ("%~dp0.") do set "ROOT=%%~fD"
set "PACKAGED=%ROOT%\bundles\target\linklab"
set "STAMP=%ROOT%\bundles\target\built-from"
rem Consoles that start in the same second draw the same random numbers.
set "LISTING=%TEMP%\linklab-sources-%RANDOM%%RANDOM%%TIME:~-2%.txt"

rem The name, size and time of every source.
pushd "%ROOT%"
powershell -NoProfile -Command "$r = (Get-Location).Path.Length; Get-ChildItem -Recurse -File -Path .mvn,framework,plugins,channels,bundles | ForEach-Object { $_.FullName.Substring($r) + ' ' + $_.Length + ' ' + $_.LastWriteTimeUtc.Ticks } | Where-Object { $_ -notmatch '\\target\\|\\src\\test\\' }; (Get-Item pom.xml).LastWriteTimeUtc.Ticks" >"%LISTING%" <nul
popd
if not exist "%PACKAGED%\linklab.cmd" goto build
if not exist "%STAMP%" goto build
rem Where PowerShell is missing or barred the listing is empty, and vouches for nothing.
for %%L in ("%LISTING%") do if "%%~zL"=="0" goto build
fc /b "%LISTING%" "%STAMP%" >nul 2>&1
if not errorlevel 1 goto run

:build
set "FOUND="
for %%M in (mvn.cmd mvn.bat mvn.exe) do if not "%%~$PATH:M"=="" set "FOUND=yes"
if not defined FOUND goto nomaven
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
rem Without "call", which would expand the arguments again, control returns only if the file is missing.
"%PACKAGED%\linklab.cmd" %*
exit /b 1

:nomaven
del "%LISTING%"
echo linklab: Maven was not found, and is needed to build; install Maven 3.8 or later 1>&2
exit /b 1

:failed
del "%LISTING%"
echo linklab: the build failed; it needs a JDK of version 17 or later, and the network on its first run 1>&2
exit /b 1
