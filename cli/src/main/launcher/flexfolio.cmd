@echo off
rem Flexfolio's command line on Windows; 'flexfolio --help' lists the commands.
rem FLEXFOLIO_OPTS holds further options for Java, such as -Xmx8g.
setlocal DisableDelayedExpansion
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
set short="@%~dp0..\lib\short-run.options"
if "%~1"=="lsp" set short=
"%java%" "@%~dp0..\lib\java.options" %short% "-XX:ErrorFile=%TEMP%\flexfolio-crash-%%p.log" %FLEXFOLIO_OPTS% -jar "%~dp0..\flexfolio.jar" %*
set "code=%errorlevel%"
if "%code%"=="0" exit /b 0
"%java%" -version >nul 2>&1 && exit /b %code%
echo error: Java is not installed, or JAVA_HOME is wrong 1>&2
echo   hint: install a JDK, 17 or later 1>&2
exit /b 4
