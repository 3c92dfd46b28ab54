module app;

import orders, pricing;
import std.algorithm, std.array, std.stdio, std.string;

void main()
{
    auto basket = [Order(" tea ", 3, 450), Order("cups", 2, 1200, true), Order("honey", 2, 825)];
    auto placed = basket.filter!(order => !order.cancelled).array;

    foreach (order; placed.sort!((a, b) => a.total > b.total))
        writeln(order.item.strip.capitalize, ": ", order.total.asMoney);
    writeln("Total: ", placed.total.asMoney);
}
