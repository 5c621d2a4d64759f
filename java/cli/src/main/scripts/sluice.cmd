@echo off
rem Runs Sluice's command line from the folder that holds this script and its jars.
rem SLUICE_OPTS adds JVM options; JAVA_HOME chooses the Java. See docs\installing.md.
setlocal
set "home=%~dp0."
set "jar=%home%\sluice-cli.jar"
set "cache=%LOCALAPPDATA%\sluice"
if defined SLUICE_CACHE set "cache=%SLUICE_CACHE%"
set "mkl=%home%\mkl"
if defined SLUICE_MKL set "mkl=%SLUICE_MKL%"

set "java="
for %%j in (java.exe) do set "java=%%~$PATH:j"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if exist "%java%" goto tune
echo sluice: java was not found; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 1

:tune
set "tuning=-XX:+UseSerialGC -Xmn32m -XX:InitialRAMPercentage=0.5"
set "given=-%SLUICE_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% "
set "given=%given:"=%"
if not "%given:GC =%"=="%given%" set "tuning="
set flags=-Xlog:disable "-Xlog:all=error,cds*=off:stderr" -XX:+DisplayVMOutputToStderr
set flags=%flags% -XX:-UsePerfData -XX:MaxRAMPercentage=80 -XX:Tier3BackEdgeThreshold=3000 %tuning%
set "natives=-Dorg.bytedeco.javacpp.cachedir=%cache%\natives"

rem A class-data archive fits one Java and one set of jars, here told by their sizes and dates.
set "identity="
for %%f in ("%java%" "%jar%") do call :identify "%%~zf%%~tf"
set "archive=%cache%\classes-%identity%.jsa"
if not exist "%archive%" call :make_archive <nul >nul 2>&1
set "sharing=-Xshare:auto"
if exist "%archive%" for %%f in ("%archive%") do if not "%%~zf"=="0" set "sharing=-XX:SharedArchiveFile=%archive%"

"%java%" %flags% "%natives%" "-Dorg.sluice.natives=%mkl%" "%sharing%" %SLUICE_OPTS% -jar "%jar%" %*
exit /b %errorlevel%

:identify
set "part=%~1"
set "part=%part:/=%"
set "part=%part::=%"
set "identity=%identity%%part: =%"
exit /b 0

rem An empty file records a failure: without an archive, runs only start later.
:make_archive
set "scratch=%cache%\scratch.%RANDOM%%RANDOM%"
mkdir "%scratch%"
if not exist "%scratch%" exit /b 0
"%java%" %flags% "%natives%" "-XX:DumpLoadedClassList=%scratch%\list" -cp "%jar%" org.sluice.cli.WarmUp "%home%\examples" "%scratch%"
"%java%" %flags% -Xshare:dump "-XX:SharedClassListFile=%scratch%\list" "-XX:SharedArchiveFile=%scratch%\archive" -cp "%jar%"
if not exist "%scratch%\archive" type nul >"%scratch%\archive"
move /y "%scratch%\archive" "%archive%"
rmdir /s /q "%scratch%"
exit /b 0
