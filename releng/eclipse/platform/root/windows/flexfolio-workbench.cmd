@echo off
rem Starts the workbench on Windows: flexfolio-workbench [FILE or FOLDER...] [-data WORKSPACE]
setlocal
set "java=javaw"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\javaw"
"%java%" -version >nul 2>&1
if errorlevel 1 (
  echo flexfolio-workbench: needs a JDK, version 17 or later, on the PATH or in JAVA_HOME 1>&2
  pause
  exit /b 4
)
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do start "" "%java%" -jar "%%~j" %*
