@echo off
rem Runs Sluice's command line from a checkout, after building whatever is missing or stale.
rem SLUICE_OPTS adds JVM options; JAVA_HOME chooses the JDK. See docs\building.md.
setlocal
set "root=%~dp0."
set "installed=%root%\target\launcher"
set "built_from=%root%\target\launcher-sources"
set "log=%root%\target\launcher.log"
if not defined SLUICE_CACHE set "SLUICE_CACHE=%installed%\cache"

call :is_current && goto mkl
if not exist "%root%\target" mkdir "%root%\target" || exit /b 1

echo sluice: building, which the first time takes a minute or two 1>&2
rem Windows lets one process at a time hold a file open for writing, so the file is the lock.
:lock
set "outcome="
(call :build 9>"%root%\target\launcher.lock") 2>nul
if "%outcome%"=="failed" (
  type "%log%" 1>&2
  exit /b 1
)
if not defined outcome (
  echo sluice: waiting for another build 1>&2
  waitfor /t 5 SluiceBuild >nul 2>&1
  goto lock
)
if not exist "%root%\target\probe" echo sluice: there is no CMake with a C++20 compiler, so this is the slower pure-Java product 1>&2

:mkl
if defined SLUICE_MKL goto run
set "SLUICE_MKL=%root%\target\mkl"
if exist "%installed%\has-mkl" goto run
call :asks_for_mkl %* || goto run
echo sluice: fetching MKL, which has 130 MB 1>&2
if exist "%SLUICE_MKL%" rmdir /s /q "%SLUICE_MKL%"
call :maven --non-recursive dependency:copy@mkl && type nul >"%installed%\has-mkl"

:run
"%installed%\sluice.cmd" %*

:asks_for_mkl
if "%~1"=="" exit /b 1
if /i "%~1 %~2"=="--backend mkl" exit /b 0
shift
goto asks_for_mkl

:maven
pushd "%root%"
call mvn --batch-mode --quiet -Dmaven.test.skip -Dsluice.quick %* <nul >"%log%" 2>&1
set "status=%errorlevel%"
popd
exit /b %status%

rem With /L, robocopy only compares; it returns 0 when the sources match the last build's copy.
:mirror
robocopy "%root%" "%built_from%" pom.xml CMakeLists.txt *.cmake *.cpp *.hpp *.java *.js *.css *.cmd ^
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
call :maven package --projects java/cli --also-make || exit /b 1
robocopy "%root%\java\cli\target" "%installed%" sluice-cli.jar >nul
robocopy "%root%\java\cli\src\main\scripts" "%installed%" sluice.cmd >nul
robocopy "%root%\java\cli\target\lib" "%installed%\lib" >nul
robocopy "%root%\examples" "%installed%\examples" /E >nul
type nul >"%installed%\stamp"
set "outcome=built"
exit /b 0
