using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;

namespace PlanningService.Bus;

/// <summary>Why an address did not get a letter.</summary>
/// <param name="IsFinal">The server said that it never will.</param>
internal sealed record Undelivered(string Address, string Reason, bool IsFinal);

/// <summary>Hands a letter to an SMTP server, for as many of its addresses as the server will take.</summary>
internal sealed class MailServer(Uri address, Trust trust)
{
    public async Task<IReadOnlyList<Undelivered>> Send(MimeMessage letter, IReadOnlyList<string> to, CancellationToken stopping)
    {
        using var client = new LenientClient { Timeout = 30_000, ServerCertificateValidationCallback = trust.Accepts };
        try
        {
            await Connect(client, stopping);

            // Not cancelled: a letter that the server took must be marked as sent.
            await client.SendAsync(letter, letter.From.Mailboxes.First(), to.Select(MailboxAddress.Parse), CancellationToken.None);
        }
        catch (Exception e) when (!stopping.IsCancellationRequested)
        {
            // A wrong password, certificate or sender is ours to mend, so the letter waits for that.
            var isFinal = e is SmtpCommandException { ErrorCode: SmtpErrorCode.MessageNotAccepted } refusal && IsFinal(refusal.StatusCode);
            var others = to.Except(client.Refused.Select(refused => refused.Address));
            return [.. client.Refused, .. others.Select(other => new Undelivered(other, e.Message.Split('\n')[0].Trim(), isFinal))];
        }

        await client.DisconnectAsync(quit: true, CancellationToken.None).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return client.Refused;
    }

    private static bool IsFinal(SmtpStatusCode status) => (int)status >= 500 && status != SmtpStatusCode.AuthenticationRequired;

    private async Task Connect(SmtpClient client, CancellationToken stopping)
    {
        var login = address.UserInfo.Split(':', 2).Select(Uri.UnescapeDataString).ToList();

        // A password never crosses a network in the clear.
        var security =
            address.Scheme == "smtps" ? SecureSocketOptions.SslOnConnect
            : login.Count == 2 && !address.IsLoopback ? SecureSocketOptions.StartTls
            : SecureSocketOptions.StartTlsWhenAvailable;
        await client.ConnectAsync(address.IdnHost, Math.Max(0, address.Port), security, stopping);
        if (login is [var user, var password])
        {
            await client.AuthenticateAsync(user, password, stopping);
        }
    }

    /// <summary>Goes on to the other addresses where one is refused.</summary>
    private sealed class LenientClient : SmtpClient
    {
        public List<Undelivered> Refused { get; } = [];

        protected override void OnRecipientNotAccepted(MimeMessage message, MailboxAddress mailbox, SmtpResponse response) =>
            Refused.Add(new(mailbox.Address, $"{(int)response.StatusCode} {response.Response}", IsFinal(response.StatusCode)));
    }
}
