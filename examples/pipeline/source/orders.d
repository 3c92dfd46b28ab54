/// Orders, and nothing about what is done with them.
module orders;

struct Order
{
    string item;
    int quantity;
    /// The price of one, in cents.
    int unitPrice;
    bool cancelled;
}
