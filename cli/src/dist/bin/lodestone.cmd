@echo off
rem Starts Lodestone on Windows.
setlocal
set "LODESTONE_JAVA=java"
if defined JAVA_HOME set "LODESTONE_JAVA=%JAVA_HOME%\bin\java"
"%LODESTONE_JAVA%" -XX:+UseSerialGC -Xmn24m -XX:MaxRAMPercentage=75 -XX:InlineSmallCode=300 -XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr %LODESTONE_JAVA_OPTS% -jar "%~dp0..\lib\lodestone.jar" %*
exit /b %ERRORLEVEL%
