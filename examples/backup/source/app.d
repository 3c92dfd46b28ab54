module app;

import archive;
import filetree;
import std.file : FileException, exists, mkdirRecurse;
import std.stdio : stderr, writeln;

int main(string[] arguments)
{
    if (arguments.length != 3)
    {
        stderr.writeln("Usage: backup SOURCE TARGET");
        return 2;
    }
    const target = arguments[2];
    try
    {
        Node root = scan(arguments[1]);
        if (root.placeIn(target).exists)
        {
            stderr.writeln(root.placeIn(target), " exists already.");
            return 1;
        }
        mkdirRecurse(target);
        writeln(root.backup(target), " bytes");
        return 0;
    }
    catch (FileException problem)
    {
        stderr.writeln(problem.msg);
        return 1;
    }
}
