namespace PlanningService.Domain;

/// <summary>Marks a column or a setting. Reading, checking, export, hashing and the template all follow from these marks.</summary>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.Property)]
internal sealed class ColumnAttribute(string note) : Attribute
{
    public string Note => note;

    /// <summary>Part of what makes a row unique.</summary>
    public bool Key { get; init; }

    /// <summary>The table that defines the names allowed here, or several joined by <c>|</c>.</summary>
    public string? In { get; init; }

    /// <summary>The header must be there although a cell may be blank.</summary>
    public bool Required { get; init; }

    public double Min { get; init; }

    /// <summary>The default keeps coefficients within what solvers handle.</summary>
    public double Max { get; init; } = 1e12;

    /// <summary>A share of one, so <c>5%</c> is a fair way to write it.</summary>
    public bool Share { get; init; }

    /// <summary>The most characters in a cell.</summary>
    public int Longest { get; init; } = 500;
}

/// <summary>Marks a list of rows as a table of its case.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class TableAttribute(string note) : Attribute
{
    public string Note => note;

    public bool Required { get; init; }

    /// <summary>A column of an earlier table. A required table may be left out where that column has values.</summary>
    public string? UnlessThereIs { get; init; }

    /// <summary>The column whose values may instead run across the header, with the table's last column in the cells.</summary>
    public string? Across { get; init; }
}
