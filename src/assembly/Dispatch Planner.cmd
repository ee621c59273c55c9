@echo off
rem Double-click this to open the page. A daily job, or a fleet, may be dropped on it.
title Dispatch Planner
call "%~dp0bin\dispatch.cmd" serve %*
rem The window must stay open for an error to be read.
if errorlevel 1 if not errorlevel 130 pause
