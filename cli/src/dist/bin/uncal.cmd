@echo off
rem Runs uncal. JAVA_HOME, UNCAL_OPTS and UNCAL_CLASSPATH mean what they do for the shell's launcher.
setlocal
set "UNCAL_JAVA=java"
if defined JAVA_HOME set "UNCAL_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if not exist "%UNCAL_JAVA%" goto nojava
if not defined JAVA_HOME where java >nul 2>nul || goto nojava
set "UNCAL_JARS=%~dp0..\uncal.jar"
if defined UNCAL_CLASSPATH set "UNCAL_JARS=%UNCAL_JARS%;%UNCAL_CLASSPATH%"
"%UNCAL_JAVA%" -XX:MaxRAMPercentage=75 -Dfile.encoding=UTF-8 -Dsun.misc.unsafe.memory.access=allow --enable-native-access=ALL-UNNAMED %UNCAL_OPTS% -cp "%UNCAL_JARS%" dev.uncal.cli.Main %*
exit /b %ERRORLEVEL%

:nojava
echo uncal: no java was found. Install a JDK 17 or newer, or set JAVA_HOME to one. 1>&2
exit /b 2
