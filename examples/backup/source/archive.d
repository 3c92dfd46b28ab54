/// Teaches the library's classes to back themselves up, without changing them.
module archive;

import filetree;
import std.file : copy, mkdirRecurse;
import std.path : buildPath;
import std.stdio : writeln;

extension NodeBackup : Node
{
    /// Copies this node into `folder`, and returns the number of bytes copied.
    ulong backup(string folder)
    {
        writeln("skipped ", path);
        return 0;
    }

    /// Where this node's copy goes.
    final string placeIn(string folder) const
    {
        return buildPath(folder, name);
    }
}

extension FileBackup : NodeBackup, File
{
    override ulong backup(string folder)
    {
        copy(path, placeIn(folder));
        writeln("copied ", path);
        return size;
    }
}

extension DirectoryBackup : NodeBackup, Directory
{
    override ulong backup(string folder)
    {
        mkdirRecurse(placeIn(folder));
        ulong bytes;
        foreach (child; children)
            bytes += child.backup(placeIn(folder));
        return bytes;
    }
}
