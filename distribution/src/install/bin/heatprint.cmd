@echo off
rem Runs the Heatprint installation that this script lies in. JAVA_HOME picks the Java, and JAVA_OPTS adds its options.
setlocal
for %%I in ("%~dp0..") do set "HEATPRINT_ROOT=%%~fI"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if exist "%HEATPRINT_ROOT%\runtime" set "JAVA=%HEATPRINT_ROOT%\runtime\bin\java"
"%JAVA%" -XX:NewSize=64m -XX:-UsePerfData -Dsun.misc.unsafe.memory.access=allow -Xlog:disable -Xlog:all=error:stderr "-Dheatprint.home=%HEATPRINT_ROOT%" %JAVA_OPTS% -cp "%HEATPRINT_ROOT%\lib\*;%HEATPRINT_ROOT%\bundles\*" org.heatprint.cli.Main %*
exit /b %ERRORLEVEL%
