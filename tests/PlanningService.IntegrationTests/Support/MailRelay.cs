using System.Buffers;
using System.Collections.Concurrent;
using System.Net;
using System.Security.Cryptography.X509Certificates;
using MimeKit;
using PlanningService.Hosting;
using SmtpServer;
using SmtpServer.Mail;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace PlanningService.IntegrationTests;

/// <summary>An SMTP server on loopback that keeps its letters, and refuses the users that it is told to.</summary>
internal sealed class MailRelay : IDisposable
{
    private SmtpServer.SmtpServer? server;

    public Uri Address { get; } = new($"smtp://127.0.0.1:{PrivateFolder.FreePort()}");

    public ConcurrentDictionary<string, SmtpReplyCode> Refusals { get; } = new();

    /// <summary>Each with the users that it was delivered to.</summary>
    public ConcurrentQueue<(MimeMessage Letter, string To)> Letters { get; } = new();

    /// <param name="certificateFile">With one, it offers STARTTLS.</param>
    public void Start(string? certificateFile = null)
    {
        var parts = new SmtpServer.ComponentModel.ServiceProvider();
        parts.Add((IMessageStore)new Session(this));
        parts.Add((IMailboxFilter)new Session(this));
        var options = new SmtpServerOptionsBuilder().ServerName("localhost").Endpoint(at =>
        {
            at.Endpoint(new IPEndPoint(IPAddress.Loopback, Address.Port));
            _ = certificateFile is null ? at : at.Certificate(X509Certificate2.CreateFromPemFile(certificateFile));
        });
        server = new(options.Build(), parts);
        _ = server.StartAsync(CancellationToken.None);
    }

    public void Dispose() => server?.Shutdown();

    /// <summary>Apart from the relay, since the server disposes of these after each command.</summary>
    private sealed class Session(MailRelay relay) : MessageStore, IMailboxFilter
    {
        public override async Task<SmtpResponse> SaveAsync(
            ISessionContext context, IMessageTransaction transaction, ReadOnlySequence<byte> buffer, CancellationToken cancellationToken)
        {
            var letter = await MimeMessage.LoadAsync(new MemoryStream(buffer.ToArray()), cancellationToken);
            relay.Letters.Enqueue((letter, string.Join(' ', transaction.To.Select(to => to.User))));
            return SmtpResponse.Ok;
        }

        public Task<bool> CanAcceptFromAsync(ISessionContext context, IMailbox from, int size, CancellationToken cancellationToken) =>
            Task.FromResult(true);

        public Task<bool> CanDeliverToAsync(ISessionContext context, IMailbox to, IMailbox from, CancellationToken cancellationToken) =>
            relay.Refusals.TryGetValue(to.User, out var code)
                ? throw new SmtpResponseException(new(code, "Not for this user"))
                : Task.FromResult(true);
    }
}
