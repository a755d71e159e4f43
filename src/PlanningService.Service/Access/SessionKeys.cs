using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection.Repositories;
using PlanningService.Storage;

namespace PlanningService.Access;

/// <summary>Keeps the keys that sign cookies in the database, so that a session holds on every node and across restarts.</summary>
internal sealed class SessionKeys(Database database) : IXmlRepository
{
    public IReadOnlyCollection<XElement> GetAllElements() =>
        database
            .Read(async db => await db.List("select xml from session_keys", row => XElement.Parse(row.GetString(0))))
            .GetAwaiter()
            .GetResult();

    public void StoreElement(XElement element, string friendlyName) =>
        database.Read(db => db.Run("insert into session_keys values ($1)", element.ToString())).GetAwaiter().GetResult();
}
