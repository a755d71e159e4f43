using PlanningService.Optimization;

namespace PlanningService.Tests.Orders;

/// <summary>
/// The tiny mill over February, which is firm, and March. Two m³ of logs are ordered for each m³ of March's demand,
/// and March turns firm on 15 February.
/// </summary>
public class OrderLifeTests
{
    private static readonly OrderKey Key = new("S", "M", "L", Tiny.March);
    private static readonly Case Master = Tiny.Case.With(s => s with { Months = 2, FirmThrough = Tiny.February });
    private static readonly DateTimeOffset Now = new(2027, 2, 1, 5, 0, 0, TimeSpan.Zero);
    private OrderBook book = OrderBook.Empty;

    private LogOrder Order => book.Orders[Key];

    private (int, OrderStatus, double) State => (Order.Revision, Order.Status, Order.Volume);

    private static DateOnly Day(int day) => Tiny.February.First.AddDays(day - 1);

    private Case CaseOn(int day, double demand = 0, double delivered = 0) =>
        book.Into(Master.With(s => s with { AsOf = Day(day) }) with { Forecast = [new("B", Tiny.March, demand)] }, _ => delivered);

    private IReadOnlyList<OrderEvent> Cycle(int day, double demand, double delivered = 0)
    {
        var c = CaseOn(day, demand, delivered);
        return Apply(OrderRules.Publish(book, c, MillPlanner.Plan(c, Level.Tactical), $"plan-{day}", Now.AddDays(day), _ => delivered));
    }

    private IReadOnlyList<OrderEvent> Apply(params IReadOnlyList<OrderEvent> events)
    {
        book = book.After(events);
        return events;
    }

    private OrderChange Change(int day) => new(book, Master, Books.Opening(Master), Key, Day(day), Now);

    private IReadOnlyList<OrderEvent> Amend(double volume, int day = 16) =>
        Apply(Change(day).Amend(volume, "Agreed by phone"));

    private IReadOnlyList<OrderEvent> Pin(bool pinned, double? volume = null) =>
        Apply(Change(2).Pin(pinned, volume, "Agreed by phone"));

    private void Answer(double volume, int? revision = null) =>
        Apply(OrderCommands.Answer(Order, "answer", revision ?? Order.Revision, volume, null));

    [Fact]
    public void An_order_whose_cut_was_lifted_is_asked_for_again_and_expected_whole()
    {
        Cycle(1, demand: 100);
        Answer(0);
        Pin(true);
        Pin(false);

        Cycle(15, demand: 100);

        Assert.Equal((OrderStatus.Firm, 200, null), (Order.Status, Order.Volume, Order.Confirmed));
    }

    [Fact]
    public void An_order_is_a_forecast_until_its_month_starts_within_the_lead_and_then_never_moves()
    {
        Cycle(1, 100);
        Assert.Equal((1, OrderStatus.Forecast, 200), State);
        Assert.Equal((10, "USD", "plan-1", Tiny.March.First), (Order.Price, Order.Currency, Order.PlanId, Order.From));
        Cycle(14, 120);
        Assert.Equal((2, OrderStatus.Forecast, 240), State);
        Cycle(15, 120);
        Assert.Equal((3, OrderStatus.Firm, 240), State);
        Assert.Empty(Cycle(22, 500));
    }

    [Fact]
    public void An_order_can_be_added_only_where_nothing_is_on_order()
    {
        void Add(double volume) => Apply(Change(2).Add(volume, "A rush job"));
        Cycle(1, 100);
        Assert.Throws<ConflictException>(() => Add(5));
        Cycle(2, 0);
        Add(5);
        Assert.Equal(((3, OrderStatus.Forecast, 5), true), (State, Order.Pinned));
    }

    [Fact]
    public void A_pin_that_was_raised_in_its_own_month_is_expected_in_full_once_it_turns_firm()
    {
        Cycle(1, 100);
        Apply(Change(32).Pin(true, 480, "Agreed by phone"));

        Cycle(36, 100);

        Assert.Equal(480, CaseOn(36).Deliveries.Single().Volume);
    }

    [Fact]
    public void An_unchanged_order_is_not_sent_again()
    {
        Cycle(1, 100);
        Assert.Empty(Cycle(8, 100));
    }

    [Fact]
    public void A_forecast_that_falls_to_zero_is_cancelled_once_and_can_come_back()
    {
        Cycle(1, 100);
        Cycle(2, 0);
        Assert.Equal((2, OrderStatus.Cancelled, 0), State);
        Assert.Empty(Cycle(3, 0));
        Cycle(4, 10);
        Assert.Equal((3, OrderStatus.Forecast, 20), State);
    }

    [Fact]
    public void A_month_is_firm_even_where_nothing_is_ordered_and_only_a_person_can_add_to_it()
    {
        Assert.Equal([new MonthsFirmed(Tiny.March)], Cycle(15, 0));
        Assert.Empty(Cycle(22, 100));
        Amend(50);
        Assert.Equal((1, OrderStatus.Firm, 50), State);
        Assert.Equal(10, Order.Price);
    }

    [Fact]
    public void Raising_firm_through_by_hand_places_the_forecast_as_it_stands()
    {
        Cycle(1, 100);
        var c = book.Into(Master.With(s => s with { FirmThrough = Tiny.March }), _ => 0);
        Apply(OrderRules.Publish(book, c, MillPlanner.Plan(c, Level.Tactical), "plan", Now, _ => 0));
        Assert.Equal((2, OrderStatus.Firm, 200), State);
    }

    /// <summary>310 m³ is 10 a day, and on 22 March ten days are left.</summary>
    [Theory]
    [InlineData(0, 100)]
    [InlineData(250, 60)]
    [InlineData(320, 0)]
    public void What_is_still_expected_is_the_smaller_of_the_balance_and_the_rate_times_the_days_left(double delivered, double expected)
    {
        Cycle(15, 155);
        Assert.Equal(expected, CaseOn(50, delivered: delivered).Deliveries.Sum(row => row.Volume));
    }

    [Fact]
    public void The_balance_lapses_once_at_the_months_end_as_a_shortfall()
    {
        Cycle(15, 155);
        Assert.Empty(Cycle(59, 155, 250).OfType<OrderLapsed>());
        Assert.Equal([new OrderLapsed(Key, 60)], Cycle(60, 155, 250).OfType<OrderLapsed>());
        Assert.Empty(Cycle(61, 155, 250));
        Assert.Empty(CaseOn(61).Deliveries);
    }

    [Fact]
    public void A_confirmed_volume_replaces_the_ordered_one()
    {
        Cycle(15, 100);
        Answer(150);
        Assert.Equal([new DeliveryRow("S", "M", "L", Tiny.March.First, Tiny.March.Last, 150)], CaseOn(22).Deliveries);
        Assert.Equal((1, OrderStatus.Firm, 200), State);
    }

    [Fact]
    public void Plans_stay_within_a_suppliers_cut_of_a_forecast()
    {
        Cycle(1, 100);
        Answer(150);
        Cycle(2, 100);
        Assert.Equal((2, OrderStatus.Forecast, 150), State);
        Assert.Equal(150, Order.Confirmed);
        Assert.Empty(Cycle(3, 100));
    }

    [Fact]
    public void A_confirmation_ends_when_the_volume_moves_and_an_answer_to_the_old_revision_changes_nothing()
    {
        Cycle(1, 100);
        Answer(200);
        Cycle(2, 120);
        Answer(0, revision: 1);
        Assert.Equal((240, null, null), (Order.Volume, Order.Confirmed, Order.Limit));
    }

    [Fact]
    public void An_answer_for_more_than_was_ordered_or_to_an_unknown_revision_is_refused()
    {
        Cycle(1, 100);
        Assert.Equal("volume", Assert.Throws<BadInputException>(() => Answer(201)).Problems.Single().Column);
        Assert.Equal("revision", Assert.Throws<BadInputException>(() => Answer(200, revision: 2)).Problems.Single().Column);
    }

    [Theory]
    [InlineData(200, false)]
    [InlineData(181, false)]
    [InlineData(180, true)]
    public void A_cut_of_replan_share_or_more_is_material(double answered, bool material)
    {
        Cycle(1, 100);
        Assert.Equal(
            material, OrderCommands.IsMaterialCut(Order, OrderCommands.Answer(Order, "answer", 1, answered, null), Master.Settings));
    }

    [Fact]
    public void A_planner_amends_or_cancels_a_firm_order_and_plans_leave_it_so()
    {
        Cycle(15, 100);
        Assert.Equal("Agreed by phone", Assert.IsType<OrderRevised>(Amend(120).Single()).Reason);
        Assert.Empty(Amend(120));
        Assert.Equal(120, CaseOn(22).Deliveries.Single().Volume);
        Amend(0);
        Assert.Empty(Cycle(22, 100));
        Assert.Equal((3, OrderStatus.Cancelled, 0), State);
    }

    [Fact]
    public void A_forecast_cannot_be_amended_nor_a_firm_order_pinned_nor_a_past_month_changed()
    {
        Cycle(1, 100);
        Assert.Contains("Pin it", Assert.Throws<ConflictException>(() => Amend(5)).Message);
        Cycle(15, 100);
        Assert.Contains("Amend it", Assert.Throws<ConflictException>(() => Pin(true)).Message);
        Assert.Contains("is over", Assert.Throws<ConflictException>(() => Amend(5, day: 60)).Message);
    }

    [Fact]
    public void A_pinned_order_keeps_its_volume_until_it_is_unpinned()
    {
        Cycle(1, 100);
        Pin(true, 50);
        Assert.Empty(Pin(true, 50));
        Assert.Empty(Cycle(8, 100));
        Assert.Equal((2, OrderStatus.Forecast, 50), State);
        Pin(false);
        Cycle(9, 100);
        Assert.Equal((3, OrderStatus.Forecast, 200), State);
    }

    [Fact]
    public void A_pin_at_zero_keeps_plans_from_ordering()
    {
        Pin(true, 0);
        Cycle(8, 100);
        Assert.Equal((1, OrderStatus.Cancelled, 0), State);
    }

    [Fact]
    public void Unpinning_an_order_that_never_was_sends_nothing() => Assert.Empty(Pin(false));

    [Fact]
    public void After_a_restore_orders_go_out_again_above_any_lost_revision_and_those_that_may_be_lost_are_cancelled()
    {
        Cycle(1, 100);
        Apply(OrderCommands.Reissue(book, Master.With(s => s with { Months = 3 }), Day(1), Now));

        // 1 February 2027 is 761 days after the start of 2025.
        const int Floor = (761 * 86_400) + (5 * 3600);
        Assert.Equal(
            [(Floor + 1, OrderStatus.Forecast, 200.0), (Floor + 1, OrderStatus.Cancelled, 0)],
            book.InOrder().Select(order => (order.Revision, order.Status, order.Volume)));
        Cycle(2, 120);
        Assert.Equal((Floor + 2, OrderStatus.Forecast, 240), State);
    }

    [Fact]
    public void An_id_reads_back_even_where_names_hold_slashes()
    {
        var key = new OrderKey("A/B", "100%2F", "L", Tiny.March);
        Assert.Equal("A%2FB/100%252F/L/2027-03", key.ToString());
        Assert.Equal(key, OrderKey.Parse(key.ToString()));
    }
}
