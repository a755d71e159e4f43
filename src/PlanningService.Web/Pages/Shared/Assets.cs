using System.Collections.Frozen;
using System.Security.Cryptography;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Net.Http.Headers;

namespace PlanningService.Pages;

/// <summary>
/// The styles, script, icons and font that are built into the program. A link carries its file's hash, so browsers may keep the file.
/// </summary>
internal static class Assets
{
    private const string Folder = "assets/";
    private static readonly FrozenDictionary<string, Asset> All = Resources.Beside(typeof(Assets))
        .Under(Folder)
        .ToFrozenDictionary(name => name[Folder.Length..], Read);

    public static string Url(string name) => $"/assets/{name}?v={All[name].Hash}";

    public static IResult Serve(string name, string? v, HttpResponse response)
    {
        if (!All.TryGetValue(name, out var asset))
        {
            return Results.NotFound();
        }

        response.Headers.CacheControl = v == asset.Hash ? "public, max-age=31536000, immutable" : "public, max-age=86400";
        return Results.Bytes(asset.Bytes, asset.Type, entityTag: new EntityTagHeaderValue($"\"{asset.Hash}\""));
    }

    private static Asset Read(string name)
    {
        using var stream = Resources.Beside(typeof(Assets)).Open(name);
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return new(
            bytes,
            new FileExtensionContentTypeProvider().Mappings[Path.GetExtension(name)],
            Convert.ToHexStringLower(SHA256.HashData(bytes))[..12]);
    }

    private sealed record Asset(byte[] Bytes, string Type, string Hash);
}
