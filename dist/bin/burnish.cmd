@echo off
rem Runs Burnish from its archive, on Java 17 or newer. It writes nothing to its own folder.
rem   BURNISH_JAVA_HOME  the runtime to use, instead of JAVA_HOME's or the one on the PATH
rem   BURNISH_JAVA_OPTS  more JVM flags, separated by spaces; they override ours
setlocal DisableDelayedExpansion

set "java=java.exe"
if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java.exe"
if defined BURNISH_JAVA_HOME set "java=%BURNISH_JAVA_HOME%\bin\java.exe"

rem Java before 17 does not know this flag, and a trimmed runtime may lack the Vector API.
set "probe=--enable-native-access=ALL-UNNAMED -version"
set "vector=--add-modules jdk.incubator.vector"
"%java%" %vector% %probe% >nul 2>&1
if %errorlevel% equ 0 goto run
set "vector="
"%java%" %probe% >nul 2>&1
if %errorlevel% equ 0 goto run
echo burnish: "%java%" is not Java 17 or newer; install one, or set BURNISH_JAVA_HOME 1>&2
exit /b 1

:run
rem Java does not start with two collectors.
set "collector="
set | findstr /r "^[A-Z_]*JAVA_[A-Z_]*OPT[A-Z]*=.*+Use[GPZE][A-Za-z1]*GC ^[A-Z_]*JAVA_[A-Z_]*OPT[A-Z]*=.*+UseShenandoahGC" >nul && set "collector=-XX:-UseSerialGC"
"%java%" "@%~dp0..\lib\jvm.options" --module-path "%~dp0..\lib" %vector% %collector% %BURNISH_JAVA_OPTS% --module dev.burnish.app/dev.burnish.app.Main %*
exit /b %errorlevel%
