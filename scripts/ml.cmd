@echo off
rem Starts ml on Windows: as scripts\ml.cmd in a checkout, which it builds when needed, or as bin\ml.cmd beside lib in
rem an installation. JAVA_HOME picks the Java, and ML_JAVA_OPTS adds options for it. A usual start runs only Java.
rem What this shares with scripts/ml is in app\src\main\jvm and in the package musiclist.launch.
rem
rem Paths and arguments may hold any character. So a path always stands in double quotes, the arguments never stand in
rem brackets, and neither is given to CALL or used in the body of a FOR, where cmd.exe would read them a second time.
setlocal EnableExtensions DisableDelayedExpansion
set "errorlevel="
set "built="
call :find_installation
call :find_java
if not defined java goto failed

:start
set "ML_COMMAND_LINE="
if not defined checkout goto installed
if not exist "%jar%" goto stale
if not exist "%options%" goto stale
if exist "%dist%.unfinished" goto stale
:installed
if not exist "%jar%" goto incomplete
call :find_archive
if not defined archive call :make_archive
if not defined java goto failed

set command=%1
call :choose_options
set main=musiclist.Main
if defined checkout if not defined built set main="-Dml.checkout=%top%\." musiclist.launch.CheckoutMain

rem ml reads its arguments from this variable, since Java changes the letters that the system's code page lacks.
set ML_COMMAND_LINE=%*
rem A CALL on Java's own line keeps cmd.exe from asking "Terminate batch job?" after a Ctrl-C. After an odd
rem number of double quotes it is a part of Java's arguments instead, but never of the variable.
"%java%" "@%options%" "-Xbootclasspath/a:%dist%\lib\lz4-java.jar" -cp "%dist%\lib\*" %ML_JAVA_OPTS% %further% %main% %*& call :keep_status
set "status=%errorlevel%"
rem With this status CheckoutMain says that a source is newer than the build, and that it has run no command.
if defined checkout if not defined built if %status%==75 goto stale
goto end

:stale
call :check_java
if not defined java goto failed
call :build
if "%outcome%"=="failed" goto failed
if "%outcome%"=="built" set "built=yes"
goto start

:incomplete
>&2 echo error: this copy of ml is incomplete: "%jar%" is missing.
:failed
set "status=1"
goto end


:keep_status
exit /b %errorlevel%

:find_installation
for %%I in ("%~dp0..") do set "file=%%~fI"
call :shorten
set "top=%file%"
set "dist=%top%"
set "checkout="
if exist "%top%\app\pom.xml" set "checkout=yes"
if defined checkout set "dist=%top%\app\target\ml"
set "jar=%dist%\lib\ml-app.jar"
set "options=%dist%\lib\jvm.options"
exit /b

rem Java cannot start from a path with a semicolon, or with letters outside the system's code page. So where file holds
rem an unusual character, this changes it to its short form, which most disks keep for each name.
:shorten
set "unusual="
for /f "delims=abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789\:._-+() " %%C in ("%file%") do set "unusual=yes"
if not "%file:;=%"=="%file%" set "unusual=yes"
if defined unusual for %%I in ("%file%") do if exist "%%~sI" set "file=%%~sI"
exit /b

rem Sets java, or says why there is none. A bundle always runs on its own Java.
:find_java
set "java="
if exist "%dist%\runtime" goto own_java
if defined JAVA_HOME goto java_home
for %%J in (java.exe) do set "file=%%~$PATH:J"
if defined file goto found_java
>&2 echo error: ml needs Java 17 or newer, and none was found. Install it, or set JAVA_HOME.
exit /b
:own_java
set "file=%dist%\runtime\bin\java.exe"
if exist "%file%" goto found_java
>&2 echo error: this copy of ml is incomplete: "%file%" is missing. Unpack it again.
exit /b
:java_home
set "JAVA_HOME=%JAVA_HOME:"=%"
set "file=%JAVA_HOME%\bin\java.exe"
if exist "%file%" goto found_java
>&2 echo error: JAVA_HOME is "%JAVA_HOME%", but there is no Java in it. Correct it or unset it.
exit /b
:found_java
call :shorten
set "java=%file%"
exit /b

rem Clears java, and says why, unless it starts with an option that came with Java 17.
:check_java
"%java%" --enable-native-access=ALL-UNNAMED -version <nul >nul 2>&1
if %errorlevel%==0 exit /b
"%java%" -version <nul >&2
>&2 echo error: ml needs Java 17 or newer, but "%java%" is older or does not start. Install it, or set JAVA_HOME.
set "java="
exit /b

rem Sets outcome to built, to failed, or to waited if another start was building.
:build
set "outcome=failed"
set "maven="
for %%M in (mvn.cmd mvn.bat mvn.exe) do if not "%%~$PATH:M"=="" set "maven=%%M"
if not defined maven >&2 echo error: ml has to be built first, and that needs Maven, whose mvn was not found.
if not defined maven exit /b
mkdir "%top%\app\target" 2>nul
call :try_lock 2>nul
if not defined free goto locked
call :run_maven >>"%dist%.building"
del "%dist%.building" 2>nul
exit /b
:locked
if not exist "%dist%.building" >&2 echo error: ml has to be built first, but "%top%" cannot be written to.
if not exist "%dist%.building" exit /b
>&2 echo Waiting for another start of ml, which is building it.
:wait
waitfor /t 1 MlBuild <nul >nul 2>&1
call :try_lock 2>nul
if not defined free goto wait
del "%dist%.building" 2>nul
set "outcome=waited"
exit /b

rem The lock is a file that is open for writing, so the system lets go of it however its holder ends.
:try_lock
set "free="
>>"%dist%.building" set "free=yes"
exit /b

rem Nothing of an earlier build may stay on the class path or among the plugins. A running ml keeps lib from being
rem renamed, and so loses none of its jars.
:run_maven
rmdir /s /q "%dist%\old" 2>nul
if exist "%dist%\lib" ren "%dist%\lib" old 2>nul
if exist "%dist%\lib" >&2 echo error: ml has to be built again, but its files are in use. End every running ml first.
if exist "%dist%\lib" exit /b
>&2 echo Building ml. This takes a minute or two after each change of the sources.
type nul >"%dist%.unfinished"
rmdir /s /q "%dist%\old" 2>nul
rmdir /s /q "%dist%\plugins" 2>nul
pushd "%top%"
call %maven% -B -q -Dquick -Dmaven.test.skip=true package <nul >app\target\ml.log 2>&1
if %errorlevel%==0 if exist "%jar%" if exist "%options%" set "outcome=built"
popd
if "%outcome%"=="built" del "%dist%.unfinished"
if "%outcome%"=="built" exit /b
>&2 type "%dist%.log"
>&2 echo error: the build failed. Maven's messages are above.
exit /b

rem Sets archive if there is a class-data archive for this Java and this build. It makes the start several times
rem faster, and ml runs without one too. Its name has the ends of the paths of the installation and of Java. The name
rem of an empty file beside it adds their times and sizes, which are only ever compared for being the same.
:find_archive
set "archive="
set "name=%dist:~-60%+%java:~-43,-13%"
for %%F in ("%java%") do set "stamp=%%~tF-%%~zF"
for %%F in ("%jar%") do set "jar_stamp=%%~tF-%%~zF"
set "name=%name:\=_%"
set "name=%name::=%"
set "stamp=%stamp%-%jar_stamp%"
set "stamp=%stamp:/=-%"
set "stamp=%stamp::=-%"
set "cache=%dist%\cache"
call :look_in_cache
if defined archive exit /b
call :user_cache
:look_in_cache
if exist "%cache%\%name%.jsa" if exist "%cache%\%name%.%stamp%.for" set "archive=%cache%\%name%.jsa"
exit /b

:user_cache
set "file=%LOCALAPPDATA%"
if not defined file set "file=%USERPROFILE%\AppData\Local"
call :shorten
set "cache=%file%\ml\cache"
exit /b

:make_archive
call :check_java
if not defined java exit /b
set "cache=%dist%\cache"
call :make_in_cache
if defined archive exit /b
call :user_cache
:make_in_cache
mkdir "%cache%" 2>nul
del /f /q "%cache%\%name%.*" >nul 2>&1
if exist "%cache%\%name%.jsa" exit /b
"%java%" "@%options%" -cp "%dist%\lib\*" musiclist.launch.ClassArchiveMaker "%options%" "%cache%\%name%.jsa" <nul >nul 2>&1
if exist "%cache%\%name%.jsa" type nul >"%cache%\%name%.%stamp%.for"
goto look_in_cache

rem Sets further to the options for this command's compiler and for the archive. An empty archive records that this
rem Java cannot make one.
:choose_options
set further="@%dist%\lib\optimizing.options" "-XX:CompilerDirectivesFile=%dist%\lib\compilers.json"
if not defined command goto add_archive
set "command=%command:"=%"
for /f "usebackq delims=" %%L in ("%dist%\lib\quick-commands.txt") do set "quick=%%L"
set "is_quick="
for %%C in ("%command%") do for %%W in (%quick%) do if "%%W"=="%%~C" set "is_quick=yes"
if defined is_quick set further="@%dist%\lib\quick.options"
:add_archive
if not defined archive exit /b
for %%F in ("%archive%") do if %%~zF==0 exit /b
set further=%further% "-XX:SharedArchiveFile=%archive%"
exit /b

rem After EXIT /B, cmd.exe's && and || do not see the status. They do see that of a program on the last line.
:end
if %status%==0 exit /b 0
"%ComSpec%" /d /c exit %status%
