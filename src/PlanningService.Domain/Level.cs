namespace PlanningService.Domain;

internal enum Level { Tactical, Operational, Harvest }
