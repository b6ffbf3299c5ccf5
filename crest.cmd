@echo off
rem Runs Crest, from an unpacked archive or from a checkout after "mvn package".
setlocal

set "jar=%~dp0lib\crest.jar"
if exist "%~dp0pom.xml" set "jar=%~dp0cli\target\crest.jar"
if exist "%jar%" goto findJava
echo crest: "%jar%" is missing; in a checkout, build it with "mvn -DskipTests package" 1>&2
exit /b 1

:findJava
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if exist "%java%" goto run
if not defined JAVA_HOME where /q java && goto run
echo crest: "%java%" was not found; install Java 17 or set JAVA_HOME 1>&2
exit /b 1

:run
rem One case is solved before Java's optimising compiler has repaid its own work. A study needs it.
set "tuning="
if "%~1"=="solve" set "tuning=-XX:TieredStopAtLevel=1"
if "%~1"=="bracket" set "tuning=-Xmn128m"
rem Java refuses to start with two collectors, and the user's options may name one.
if defined tuning if not defined JAVA_OPTS if not defined JAVA_TOOL_OPTIONS if not defined JDK_JAVA_OPTIONS if not defined _JAVA_OPTIONS set "tuning=%tuning% -XX:+UseSerialGC"

rem Crest writes UTF-8. The console gets its code page back afterwards.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "page=%%p"
chcp 65001 >nul
"%java%" %tuning% %JAVA_OPTS% -jar "%jar%" %*
set "status=%errorlevel%"
chcp %page% >nul
exit /b %status%
