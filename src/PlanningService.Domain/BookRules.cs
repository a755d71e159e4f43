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

        /// <summary>A plan for today counts today's tickets, in the stock and in what is left of the day.</summary>
        public bool StartsFromNow => rules >= BookRules.Third;

        /// <summary>Wood in process gives what the books say of it, and a fixed run counts what has been sawn.</summary>
        public bool CountsWorkUnderWay => rules >= BookRules.Third;

        /// <summary>A run is inferred only from what a whole day's tickets leave lacking, by the yields of that day.</summary>
        public bool InfersAtTheEndOfTheDay => rules >= BookRules.Third;

        /// <summary>Of two counts at one instant the later recorded stands, and a return follows the shipments of its instant.</summary>
        public bool BreaksTiesByMeaning => rules >= BookRules.Third;

        /// <summary>The forest's link to the mills follows a rename, and its own logs stay as they are.</summary>
        public bool KeepsForestNames => rules >= BookRules.Third;

        /// <summary>A monthly plan from before a rename is read with the new name.</summary>
        public bool HandsOverUnderNewNames => rules >= BookRules.Third;
    }
}
