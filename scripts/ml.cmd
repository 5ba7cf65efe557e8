@echo off
rem Starts ml on Windows: as scripts\ml.cmd in a checkout, which it builds if there is no build, or as bin\ml.cmd
rem beside lib in an installation. JAVA_HOME picks the Java, and ML_JAVA_OPTS adds options for it.
setlocal

for %%I in ("%~dp0..") do set "top=%%~fI"
set "dist=%top%"
if exist "%top%\app\pom.xml" set "dist=%top%\app\target\ml"

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
"%java%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 (
    echo error: ml needs Java 17 or newer, and none was found. Install it, or set JAVA_HOME. 1>&2
    exit /b 1
)

if not exist "%dist%\lib\ml-app.jar" if exist "%top%\app\pom.xml" (
    echo Building ml. This happens once. 1>&2
    call mvn -B -q -Dquick -Dmaven.test.skip=true -f "%top%\pom.xml" package 1>&2
)
if not exist "%dist%\lib\ml-app.jar" (
    echo error: this copy of ml is incomplete: lib\ml-app.jar is missing. 1>&2
    exit /b 1
)

"%java%" -Xlog:disable -Xmx512m -XX:+UseSerialGC -XX:MaxTenuringThreshold=0 -XX:-UsePerfData --enable-native-access=ALL-UNNAMED ^
    -Dfile.encoding=UTF-8 -cp "%dist%\lib\*" %ML_JAVA_OPTS% musiclist.Main %*
exit /b %errorlevel%
