@echo off
rem Starts Dispatch Planner, from an unpacked archive or from a clone. See docs/install.md.
setlocal EnableExtensions DisableDelayedExpansion
for %%R in ("%~dp0..") do set "ROOT=%%~fR"

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
"%JAVA%" --describe-module java.base 2>nul | findstr /r /c:"^java.base@1[7-9]" /c:"^java.base@[2-9][0-9]" >nul
if errorlevel 1 goto no_java

set "JAR=%ROOT%\lib\dispatch.jar"
if not exist "%ROOT%\src\main\" goto run

set "JAR=%ROOT%\target\dispatch.jar"
if not exist "%JAR%" goto build
powershell -NoProfile -NonInteractive -Command "$built = (Get-Item -LiteralPath $env:JAR).LastWriteTimeUtc; $sources = @(Get-ChildItem -LiteralPath ($env:ROOT + '\src\main') -Recurse) + (Get-Item -LiteralPath ($env:ROOT + '\pom.xml')); foreach ($source in $sources) { if ($source.LastWriteTimeUtc -gt $built) { exit 1 } }" <nul
if not errorlevel 1 goto run

:build
where mvn >nul 2>&1
if errorlevel 1 goto no_maven
>&2 echo Building "%JAR%" ...
set "SCRATCH=%ROOT%\target\.scratch-%RANDOM%-%TIME:~-2%"
pushd "%ROOT%"
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip "-Ddispatch.build=%SCRATCH%" package 1>&2
if not errorlevel 1 move /y "%SCRATCH%\dispatch.jar" "%JAR%" >nul
set "BUILT=%ERRORLEVEL%"
popd
rmdir /s /q "%SCRATCH%" 2>nul
if not "%BUILT%"=="0" goto no_build

:run
if not exist "%JAR%" goto no_jar
set "COLLECTOR=-XX:+UseSerialGC"
(set JAVA_ & set JDK_JAVA_OPTIONS & set _JAVA_OPTIONS) 2>nul | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul && set "COLLECTOR="
rem The JVM's own messages would go to standard output, which may have to hold nothing but JSON.
"%JAVA%" -Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -Djava.awt.headless=true --enable-native-access=ALL-UNNAMED %COLLECTOR% %JAVA_OPTS% -cp "%JAR%" org.dispatchplanner.cli.Main %*
exit /b %ERRORLEVEL%

:no_java
>&2 echo error: Java 17 or newer is needed, but "%JAVA%" is older or missing; install a newer one, or set JAVA_HOME
exit /b 1

:no_maven
>&2 echo error: Maven is needed to build "%JAR%"; install it, or use a release archive
exit /b 1

:no_build
>&2 echo error: the build failed; it needs JDK 17 or newer and, the first time, a Maven repository
exit /b 1

:no_jar
>&2 echo error: "%JAR%" is missing; unpack the whole archive again
exit /b 1
