/// A small library that reads a folder into a tree. It knows nothing of backups, and is plain D.
module filetree;

import std.algorithm : map, sort;
import std.array : array;
import std.file : DirEntry, SpanMode, dirEntries;
import std.path : baseName;

/// Anything that a folder can hold.
class Node
{
    immutable string path;

    this(string path) { this.path = path; }

    string name() const { return path.baseName; }
}

class File : Node
{
    immutable ulong size;

    this(string path, ulong size) { super(path); this.size = size; }
}

class Directory : Node
{
    Node[] children;

    this(string path, Node[] children) { super(path); this.children = children; }
}

/// Reads `path` and all that is below it. What is neither a file nor a folder, such as a link, is a plain `Node`.
Node scan(string path)
{
    auto entry = DirEntry(path);
    if (entry.isSymlink)
        return new Node(path);
    if (entry.isFile)
        return new File(path, entry.size);
    if (!entry.isDir)
        return new Node(path);
    auto paths = dirEntries(path, SpanMode.shallow, false).map!(child => child.name).array.sort;
    return new Directory(path, paths.map!scan.array);
}
