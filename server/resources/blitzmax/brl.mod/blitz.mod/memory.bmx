' Declarations only: a part of BRL.Blitz.

Rem
bbdoc: Reserves @size bytes.
End Rem
Function MemAlloc:Byte Ptr(size:Size_T, collectable:Int = False)
End Function

Rem
bbdoc: Gives back what #MemAlloc reserved.
End Rem
Function MemFree(mem:Byte Ptr, collectable:Int = False)
End Function

Rem
bbdoc: Moves memory to a larger block.
End Rem
Function MemExtend:Byte Ptr(mem:Byte Ptr, size:Size_T, new_size:Size_T, collectable:Int = False)
End Function

Rem
bbdoc: Sets @size bytes to 0.
End Rem
Function MemClear(mem:Byte Ptr, size:Size_T)
End Function

Rem
bbdoc: Copies bytes between places that do not overlap.
End Rem
Function MemCopy(dst:Byte Ptr, src:Byte Ptr, size:Size_T)
End Function

Rem
bbdoc: Copies bytes between places that may overlap.
End Rem
Function MemMove(dst:Byte Ptr, src:Byte Ptr, size:Size_T)
End Function

Rem
bbdoc: Makes garbage collection automatic (1) or manual (2).
End Rem
Function GCSetMode(mode:Int)
End Function

Rem
bbdoc: What #GCSetMode has set.
End Rem
Function GCGetMode:Int()
End Function

Rem
bbdoc: Pauses garbage collection.
End Rem
Function GCSuspend()
End Function

Rem
bbdoc: Undoes one #GCSuspend.
End Rem
Function GCResume()
End Function

Rem
bbdoc: Collects garbage now.
End Rem
Function GCCollect:Size_T()
End Function

Rem
bbdoc: Collects some garbage, and tells whether more work is left.
End Rem
Function GCCollectALittle:Int()
End Function

Rem
bbdoc: How many bytes the collector holds.
End Rem
Function GCMemAlloced:Size_T()
End Function

Function GCEnter()
End Function

Function GCLeave()
End Function

Rem
bbdoc: Keeps an object from being collected.
End Rem
Function GCRetain(obj:Object)
End Function

Rem
bbdoc: Undoes one #GCRetain.
End Rem
Function GCRelease(obj:Object)
End Function

Rem
bbdoc: Whether the collector knows this thread.
End Rem
Function GCThreadIsRegistered:Int()
End Function

Rem
bbdoc: Makes this thread known to the collector.
End Rem
Function GCRegisterMyThread:Int()
End Function

Rem
bbdoc: Undoes #GCRegisterMyThread.
End Rem
Function GCUnregisterMyThread:Int()
End Function

Rem
bbdoc: Fills in the collector's figures.
End Rem
Function GCGetStats(stats:SGCStats Var)
End Function

Rem
bbdoc: The garbage collector's figures.
End Rem
Struct SGCStats
	Field heapsize:ULong
	Field freeBytes:ULong
	Field unmappedBytes:ULong
	Field bytesAllocedSinceGC:ULong
	Field allocedBytesBeforeGC:ULong
	Field nonGCBytes:ULong
	Field GCCycleNo:ULong
	Field markersM1:ULong
	Field bytesReclaimedSinceGC:ULong
	Field reclaimedBytesBeforeGC:ULong
	Field freedBytesSinceGC:ULong
	Field obtainedFromOSBytes:ULong
End Struct
