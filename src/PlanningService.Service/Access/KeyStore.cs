using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using PlanningService.Facts;
using PlanningService.Hosting;
using PlanningService.Storage;

namespace PlanningService.Access;

internal sealed record KeyInfo(
    string Name, Role Role, IReadOnlyList<string> Mills, string? Supplier, DateTimeOffset IssuedAt, DateTimeOffset? RevokedAt = null)
{
    public KeyInfo After(Renames renames)
    {
        var holder = new Caller(Name, Role, Mills, Supplier).After(renames);
        return this with { Mills = holder.Mills, Supplier = holder.Supplier };
    }
}

/// <param name="Mills">For an operator.</param>
/// <param name="Supplier">For a supplier.</param>
internal sealed record KeyRequest(string? Name, Role? Role, IReadOnlyList<string?>? Mills = null, string? Supplier = null)
{
    /// <summary>The limits that are asked for and that its role cannot have.</summary>
    public IEnumerable<Problem> IgnoredLimits()
    {
        if (Role != Domain.Role.Operator && Mills?.Count > 0)
        {
            yield return new("key", null, "mills", Say("Only an operator's key is limited to some mills. Any other is for all of them."));
        }

        if (Role != Domain.Role.Supplier && !string.IsNullOrEmpty(Supplier))
        {
            yield return new("key", null, "supplier", Say("Only a supplier's key is limited to one supplier."));
        }
    }
}

/// <summary>Named keys. Only their hashes are stored, and a name is never used twice, so history always points to one holder.</summary>
internal sealed class KeyStore(Database database, Journal journal, MasterStore masters)
{
    private static readonly string[] Reserved = [Authors.Schedule, Authors.Service, Authors.Bus];

    public static string NewSecret() => "sp_" + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));

    public static string Hash(string secret) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));

    public static ReadModel ReadModel { get; } = new(stream => stream == Streams.Access, Apply);

    private static async Task Apply(Sql db, IReadOnlyList<StoredEvent> events)
    {
        foreach (var stored in events)
        {
            switch (stored.Read())
            {
                case KeyIssued key:
                    var info = new KeyInfo(key.Name, key.Role, key.Mills, key.Supplier, stored.RecordedAt);
                    await db.Run("insert into keys values ($1, $2, false, $3::json)", key.Name, key.Hash, Json.Write(info));
                    break;
                case KeyRevoked revoked:
                    await Revoked(db, revoked.Name, stored.RecordedAt);
                    break;
            }
        }
    }

    /// <summary>Every request looks its key up, so that revoking one takes effect at once.</summary>
    private SharedReads<Caller?> ByHash => field ??= new(hash => Find("hash = $1", hash));

    public Task<Caller?> BySecret(string secret) => ByHash.Read(Hash(secret));

    public Task<Caller?> ByName(string name) => Find("name = $1", name);

    /// <summary>With today's names for their mills and suppliers.</summary>
    public async Task<List<KeyInfo>> All()
    {
        var renames = (await masters.Current()).Renames;
        return [.. (await database.Read(All)).Select(key => key.After(renames))];
    }

    public Task<string> Issue(KeyRequest request, Caller caller) => journal.Write([Streams.Access], async change =>
        {
            var names = (await masters.Current(change.Db)).Names;
            var name = request.Name?.Trim() ?? "";
            string[] mills =
                request.Role == Role.Operator
                    ?
                    [
                        .. (request.Mills ?? []).Select(mill =>
                            names["mills"].Find(mill ?? "")
                                ?? throw new BadInputException("key", "mills", Say($"'{mill}' is not a mill."))),
                    ]
                    : [];
            var supplier = request.Role == Role.Supplier ? names["suppliers"].Find(request.Supplier ?? "") : null;
            var isPlain = name.Length is > 0 and <= 60 && name.All(c => char.IsLetterOrDigit(c) || c is '-' or '_' or '.' or '@' or ' ');
            (bool Broken, string Field, Message Cause)[] rules =
            [
                (!isPlain, "name", Say("A name has 1 to 60 letters, digits, spaces or - _ . @")),
                (Reserved.Contains(name, StringComparer.OrdinalIgnoreCase), "name", Say("The service itself signs events with this name.")),
                (request.Role is null, "role", Say("Name one of admin, planner, operator, supplier and auditor.")),
                (request.Role == Role.Operator && mills.Length == 0, "mills", Say("An operator needs at least one mill.")),
                (request.Role == Role.Supplier && supplier is null, "supplier", Say("Name one of the case's suppliers.")),
            ];
            BadInputException.ThrowIfAny([
                .. rules.Where(rule => rule.Broken).Select(rule => new Problem("key", null, rule.Field, rule.Cause)),
            ]);
            if ((await All(change.Db)).Exists(key => key.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
            {
                throw new ConflictException(Say($"There is or was a key named {name}. Choose a new name."));
            }

            var secret = NewSecret();
            change.Append(Streams.Access, caller.Name, new KeyIssued(name, request.Role!.Value, mills, supplier, Hash(secret)));
            return secret;
        });

    public Task<bool> Revoke(string name, Caller caller) => journal.Write([Streams.Access], async change =>
        {
            var all = await All(change.Db);
            var key = all.Find(key => key.Name == name) ?? throw new NotFoundException(Say($"There is no key named {name}."));
            if (key.RevokedAt is null)
            {
                change.Append(
                    Streams.Access,
                    caller.Name,
                    all.Exists(other => other is { Role: Role.Admin, RevokedAt: null } && other.Name != name)
                        ? new KeyRevoked(name)
                        : throw new ConflictException(Say("This is the last admin key. Issue another first.")));
            }

            return key.RevokedAt is null;
        });

    /// <summary>
    /// Makes sure that somebody can get in. A stated key that has never been seen becomes an admin key, which is also the way
    /// back in when all keys are lost. Gives the secret only where it had to make one up.
    /// </summary>
    public Task<string?> EnsureAdmin(string? stated) => journal.Write([Streams.Access], async change =>
        {
            var all = await All(change.Db);
            if (stated is null
                    ? all.Count > 0
                    : await change.Db.Value<bool>("select exists (select from keys where hash = $1)", Hash(stated)))
            {
                return null;
            }

            var secret = stated ?? NewSecret();
            var name = Enumerable.Range(1, all.Count + 1)
                .Select(n => n == 1 ? "admin" : $"admin-{n}")
                .First(name => !all.Exists(key => key.Name == name));
            change.Append(Streams.Access, Authors.Service, new KeyIssued(name, Role.Admin, [], null, Hash(secret)));
            return stated is null ? secret : null;
        });

    private static async Task<List<KeyInfo>> All(Sql db) => await db.Bodies<KeyInfo>("select body from keys order by name");

    private static async Task Revoked(Sql db, string name, DateTimeOffset at) =>
        await db.Run(
            "update keys set revoked = true, body = $2::json where name = $1",
            name,
            Json.Write((await db.Body<KeyInfo>("select body from keys where name = $1", name))! with { RevokedAt = at }));

    private async Task<Caller?> Find(string condition, string value) =>
        await database.Read(db => db.Body<KeyInfo>($"select body from keys where {condition} and not revoked", value)) is { } key
            ? new Caller(key.Name, key.Role, key.Mills, key.Supplier)
            : null;
}
