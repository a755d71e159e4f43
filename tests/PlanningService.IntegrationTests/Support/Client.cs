using System.Net.Http.Headers;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace PlanningService.IntegrationTests;

/// <summary>The API as a program outside sees it: routes and JSON, with none of the service's types.</summary>
internal sealed class Client(string url, string? key)
{
    private static readonly HttpClient Http = new(
        new SocketsHttpHandler { AllowAutoRedirect = false, UseCookies = false, UseProxy = false })
    { Timeout = TimeSpan.FromMinutes(3) };

    public string? Key => key;

    /// <param name="route">Under /api/v1, unless it starts with a slash.</param>
    /// <param name="body">Bytes and text go as they are, and anything else as JSON.</param>
    public async Task<Reply> Send(HttpMethod method, string route, object? body = null, string type = "application/json")
    {
        using var request = new HttpRequestMessage(method, url + (route.StartsWith('/') ? route : "/api/v1/" + route));
        request.Headers.Authorization = key is null ? null : new AuthenticationHeaderValue("Bearer", key);
        if (body is not null)
        {
            var bytes =
                body as byte[] ?? Encoding.UTF8.GetBytes(body as string ?? JsonSerializer.Serialize(body, JsonSerializerOptions.Web));
            request.Content = new ByteArrayContent(bytes) { Headers = { ContentType = new(type) } };
            request.Headers.ExpectContinue = bytes.Length > 1 << 20;
        }

        using var response = await Http.SendAsync(request);
        return new(
            (int)response.StatusCode,
            await response.Content.ReadAsByteArrayAsync(),
            response.Content.Headers.ContentType?.MediaType,
            response.Headers.Location?.ToString());
    }

    public Task<Reply> Try(string route, object? body = null) => Send(HttpMethod.Post, route, body);

    public async Task<JsonNode> Post(string route, object? body = null) => (await Try(route, body)).Ok().Json;

    public async Task<JsonNode> Get(string route) => (await Send(HttpMethod.Get, route)).Ok().Json;

    public async Task<byte[]> File(string route) => (await Send(HttpMethod.Get, route)).Ok().Bytes;

    public async Task<JsonNode> Set(object settings) => (await Send(HttpMethod.Patch, "settings", settings)).Ok().Json;

    /// <summary>Every page of a list.</summary>
    public async Task<List<JsonNode>> All(string route)
    {
        var (items, cursor) = (new List<JsonNode>(), "");
        while (cursor is not null)
        {
            var page = await Get(cursor == "" ? route : $"{route}{(route.Contains('?') ? '&' : '?')}cursor={Uri.EscapeDataString(cursor)}");
            items.AddRange(page.List("items"));
            cursor = (string?)page["next"];
        }

        return items;
    }

    /// <summary>Asks for a plan and waits for its end, whatever that is.</summary>
    public async Task<JsonNode> Plan(string level = "tactical", string? asOf = null) =>
        await Ended((await Try("plans", new { level, asOf })).Ok().Location!);

    /// <summary>Waits until a plan or study is there and neither queued nor running.</summary>
    public async Task<JsonNode> Ended(string route)
    {
        await Wait.Until($"{route} has ended", async () =>
            await Send(HttpMethod.Get, route) is { Status: 200 } reply && reply.Json.Text("state") is not ("queued" or "running"));
        return await Get(route);
    }
}

internal sealed record Reply(int Status, byte[] Bytes, string? Type, string? Location)
{
    public string Body => Encoding.UTF8.GetString(Bytes);

    public JsonNode Json => JsonNode.Parse(Bytes)!;

    public Reply Ok()
    {
        Assert.True(Status is >= 200 and < 300, $"{Status}: {(Status < 300 ? "" : Body)}");
        return this;
    }

    /// <summary>It is a problem document with this status, and its detail holds these words.</summary>
    public void Is(int status, string words = "")
    {
        Assert.True(
            Status == status && Type == "application/problem+json", $"Expected a problem with status {status}, not {Status}: {Body}");
        Assert.Contains(words, Json.Text("detail"), StringComparison.Ordinal);
    }
}

internal static class Nodes
{
    public static string Text(this JsonNode node, string name) => (string)node[name]!;

    public static double Number(this JsonNode node, string name) => (double)node[name]!;

    public static bool Is(this JsonNode node, string name) => (bool)node[name]!;

    public static List<JsonNode> List(this JsonNode node, string name) => [.. node[name]!.AsArray().Select(item => item!)];
}
