namespace PlanningService.Domain;

internal enum Role { Admin, Planner, Operator, Supplier, Auditor }

internal sealed record KeyIssued(string Name, Role Role, IReadOnlyList<string> Mills, string? Supplier, string Hash);

internal sealed record KeyRevoked(string Name);
