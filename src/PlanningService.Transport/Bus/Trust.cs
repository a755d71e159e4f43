using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace PlanningService.Bus;

/// <summary>Whose certificates the broker and the mail server may show: the system's authorities, and the company's own.</summary>
internal sealed class Trust(X509Certificate2Collection authorities)
{
    public const string Key = "SAWPLAN_CA_FILE";

    private const string ServerAuthentication = "1.3.6.1.5.5.7.3.1";

    public static Trust System { get; } = new([]);

    public static Trust Stated() => Environment.GetEnvironmentVariable(Key) is { Length: > 0 } file ? Of(file) : System;

    public static Trust Of(string pemFile)
    {
        var authorities = new X509Certificate2Collection();
        var mend = Say("Name a PEM file with the certificate of the company's authority.");
        try
        {
            authorities.ImportFromPemFile(pemFile);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or CryptographicException)
        {
            throw new BadInputException(Key, null, Message.Of(e), mend);
        }

        return authorities.Count > 0
            ? new(authorities)
            : throw new BadInputException(Key, null, Say($"{pemFile} holds no certificate."), mend);
    }

    /// <summary>The name must always match. Only an unknown authority gets a second look.</summary>
    public bool Accepts(object _, X509Certificate? certificate, X509Chain? shown, SslPolicyErrors errors)
    {
        if (errors != SslPolicyErrors.RemoteCertificateChainErrors || certificate is not X509Certificate2 server || authorities.Count == 0)
        {
            return errors == SslPolicyErrors.None;
        }

        using var chain = new X509Chain();
        chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        chain.ChainPolicy.CustomTrustStore.AddRange(authorities);
        chain.ChainPolicy.ExtraStore.AddRange(shown?.ChainPolicy.ExtraStore ?? []);
        chain.ChainPolicy.ApplicationPolicy.Add(new Oid(ServerAuthentication));
        chain.ChainPolicy.RevocationMode = X509RevocationMode.NoCheck;
        return chain.Build(server);
    }
}
