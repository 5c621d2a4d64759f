@echo off
rem Runs Sluice's command line from a checkout, after building whatever is missing or stale.
rem SLUICE_OPTS adds JVM options; JAVA_HOME chooses the JDK. See docs\building.md.
setlocal
set "root=%~dp0."
set "installed=%root%\target\launcher"
set "built_from=%root%\target\launcher-sources"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

set "tuning=-XX:+UseSerialGC -Xmn32m -XX:InitialRAMPercentage=0.5"
set "given=-%SLUICE_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS%"
set "given=%given:"=%"
if not "%given:GC =%"=="%given%" set "tuning="
set flags=-Xlog:disable -Xlog:all=error:stderr -XX:+DisplayVMOutputToStderr -XX:-UsePerfData ^
 -XX:MaxRAMPercentage=80 -XX:Tier3BackEdgeThreshold=3000 %tuning% ^
 "-Dorg.bytedeco.javacpp.cachedir=%installed%\natives"

call :is_current && goto run
if not exist "%root%\target" mkdir "%root%\target" || exit /b 1

echo sluice: building, which the first time takes a minute or two 1>&2
rem Windows lets one process at a time hold a file open for writing, so the file is the lock.
:lock
set "outcome="
(call :build 9>"%root%\target\launcher.lock") 2>nul
if "%outcome%"=="failed" (
  type "%root%\target\launcher.log" 1>&2
  exit /b 1
)
if not defined outcome (
  echo sluice: waiting for another build 1>&2
  waitfor /t 5 SluiceBuild >nul 2>&1
  goto lock
)

:run
"%java%" %flags% "-XX:SharedArchiveFile=%installed%\classes.jsa" %SLUICE_OPTS% ^
 -jar "%installed%\sluice-cli.jar" %*
exit /b %errorlevel%

rem With /L, robocopy only compares; it returns 0 when the sources match the last build's copy.
:mirror
robocopy "%root%" "%built_from%" pom.xml CMakeLists.txt *.cmake *.cpp *.hpp *.java ^
 /MIR /XD target build test bench .git %1 >nul
exit /b %errorlevel%

:is_current
if not exist "%installed%\stamp" exit /b 1
call :mirror /L
exit /b %errorlevel%

:build
set "outcome=built"
call :is_current && exit /b 0
set "outcome=failed"
if exist "%installed%" rmdir /s /q "%installed%"
call :mirror
pushd "%root%"
call mvn --batch-mode --quiet -Dmaven.test.skip package --projects java/cli --also-make ^
 <nul >"%root%\target\launcher.log" 2>&1
set "status=%errorlevel%"
popd
if not "%status%"=="0" exit /b 1
robocopy "%root%\java\cli\target" "%installed%" sluice-cli.jar >nul
robocopy "%root%\java\cli\target\lib" "%installed%\lib" >nul
"%java%" %flags% "-XX:DumpLoadedClassList=%installed%\classes.txt" ^
 -jar "%installed%\sluice-cli.jar" solve "%root%\examples\freight.mps" --json <nul >nul
"%java%" %flags% "-XX:DumpLoadedClassList=%installed%\assign.txt" ^
 -jar "%installed%\sluice-cli.jar" assign "%root%\examples\braess\net.tntp" ^
 "%root%\examples\braess\trips.tntp" --json <nul >nul
rem Only the names are kept, since the numbers after them hold within one list.
(for /f "usebackq eol=# tokens=1" %%c in ("%installed%\assign.txt") do @echo %%c) ^
 >"%installed%\names.txt"
findstr /v /b @ "%installed%\names.txt" >>"%installed%\classes.txt"
"%java%" %flags% -Xshare:dump "-XX:SharedClassListFile=%installed%\classes.txt" ^
 "-XX:SharedArchiveFile=%installed%\classes.jsa" -jar "%installed%\sluice-cli.jar" >nul
type nul >"%installed%\stamp"
set "outcome=built"
exit /b 0
