/// Functions that read like methods of types that this module does not own.
module pricing;

import orders;
import std.algorithm : map, sum;
import std.format : format;
import std.range : ElementType, isInputRange;

/// What an order costs, in cents.
int total(Order order)
{
    return order.quantity * order.unitPrice;
}

/// What any range of orders costs, in cents.
int total(Orders)(Orders orders) if (isInputRange!Orders && is(ElementType!Orders : Order))
{
    return orders.map!(order => order.total).sum;
}

/// Writes an amount in cents the way a receipt does.
string asMoney(int cents)
{
    return format("%d.%02d", cents / 100, cents % 100);
}
