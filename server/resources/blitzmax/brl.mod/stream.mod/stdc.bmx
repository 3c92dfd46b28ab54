' Declarations only. The everyday part of Pub.StdC, which every importer of BRL.Stream sees.
SuperStrict

Const SEEK_SET_:Int = 0, SEEK_CUR_:Int = 1, SEEK_END_:Int = 2

Extern
	Global stdin_:Byte Ptr, stdout_:Byte Ptr, stderr_:Byte Ptr

	Function getchar_:Int()
	Function puts_:Int(text:String)
	Function getenv_:String(name:String)
	Function putenv_:Int(assignment:String)
	Function system_:Int(command:String)
	Function exit_(code:Int)
	Function abort_()
	Function atexit_:Int(handler())
	Function errno_:Int()

	Function fopen_:Byte Ptr(path:String, mode:String)
	Function fclose_:Int(file:Byte Ptr)
	Function fread_:Long(buffer:Byte Ptr, size:Long, count:Long, file:Byte Ptr)
	Function fwrite_:Long(buffer:Byte Ptr, size:Long, count:Long, file:Byte Ptr)
	Function fflush_(file:Byte Ptr)
	Function fseek_:Int(file:Byte Ptr, offset:Long, origin:Int)
	Function ftell_:Long(file:Byte Ptr)
	Function feof_:Int(file:Byte Ptr)
	Function fgetc_:Int(file:Byte Ptr)
	Function fputs_:Int(text:String, file:Byte Ptr)

	Function getcwd_:String()
	Function chdir_:Int(path:String)
	Function chmod_:Int(path:String, mode:Int)
	Function mkdir_:Int(path:String, mode:Int)
	Function rmdir_:Int(path:String)
	Function rename_:Int(oldPath:String, newPath:String)
	Function remove_(path:String)
	Function opendir_:Byte Ptr(path:String)
	Function readdir_:String(folder:Byte Ptr)
	Function closedir_:Int(folder:Byte Ptr)

	Function malloc_:Byte Ptr(size:Size_T)
	Function realloc_:Byte Ptr(block:Byte Ptr, size:Size_T)
	Function free_(block:Byte Ptr)
	Function memset_:Byte Ptr(block:Byte Ptr, value:Int, size:Size_T)
	Function memcmp_:Int(first:Byte Ptr, second:Byte Ptr, size:Size_T)
	Function memcpy_:Byte Ptr(target:Byte Ptr, source:Byte Ptr, size:Size_T)
	Function memmove_:Byte Ptr(target:Byte Ptr, source:Byte Ptr, size:Size_T)
	Function strlen_:Size_T(text:Byte Ptr)

	Function time_:Int(time:Byte Ptr)
	Function localtime_:Byte Ptr(time:Byte Ptr)
	Function strftime_:Int(buffer:Byte Ptr, size:Int, format:String, time:Byte Ptr)
	Function CurrentUnixTime:ULong()
	Function CurrentDate:String(format:String = "%d %b %Y")
	Function CurrentTime:String()
End Extern
