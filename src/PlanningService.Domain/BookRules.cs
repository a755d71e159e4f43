namespace PlanningService.Domain;

/// <summary>
/// The edition of the rules that fold history into a case: one for each release that changed them. A plan records its own, and is
/// replayed by it. One that does not say was made by the first.
/// </summary>
internal enum BookRules { First, Second, Third }

/// <summary>
/// Each way in which an edition folds differently from the one before. There is one fold, and it asks these where it must. Never
/// compare editions anywhere else, and never change a switch that has been released.
/// </summary>
internal static class Editions
{
    public const BookRules Latest = BookRules.Third;

    extension(BookRules rules)
    {
        /// <summary>Logs count by the day on which they came: against orders, limits and contracts, and only once.</summary>
        public bool CountsArrivalsByDay => rules >= BookRules.Second;

        /// <summary>A sales order has lines, and a shipment that names less gives way to one that names more.</summary>
        public bool KeepsOrderLines => rules >= BookRules.Second;

        /// <summary>Blank settings get the values that suit a plan that is made again every week.</summary>
        public bool FillsBlankSettings => rules >= BookRules.Second;

        /// <summary>The weeks get the orders as they now stand, and stock targets that know the due days.</summary>
        public bool HandsOverInDetail => rules >= BookRules.Second;

        /// <summary>A harvest case keeps the yards' stock, the stands that are gone and the plan before.</summary>
        public bool CarriesTheForestOver => rules >= BookRules.Second;

        /// <summary>A shipment that names no order leaves open those that are not nearly due.</summary>
        public bool SparesOrdersNotYetDue => rules >= BookRules.Third;
    }
}
