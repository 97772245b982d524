<!-- Written by scripts/generate-dictionaries from venue/fix/dictionary/*.txt. Do not edit. -->
<fix type="FIX" major="4" minor="2" servicepack="0">
<header><field name="BeginString" required="Y"/><field name="BodyLength" required="Y"/><field name="MsgType" required="Y"/><field name="SenderCompID" required="Y"/><field name="TargetCompID" required="Y"/><field name="OnBehalfOfCompID" required="N"/><field name="DeliverToCompID" required="N"/><field name="SecureDataLen" required="N"/><field name="SecureData" required="N"/><field name="MsgSeqNum" required="Y"/><field name="SenderSubID" required="N"/><field name="SenderLocationID" required="N"/><field name="TargetSubID" required="N"/><field name="TargetLocationID" required="N"/><field name="OnBehalfOfSubID" required="N"/><field name="OnBehalfOfLocationID" required="N"/><field name="DeliverToSubID" required="N"/><field name="DeliverToLocationID" required="N"/><field name="PossDupFlag" required="N"/><field name="PossResend" required="N"/><field name="SendingTime" required="Y"/><field name="OrigSendingTime" required="N"/><field name="XmlDataLen" required="N"/><field name="XmlData" required="N"/><field name="MessageEncoding" required="N"/><field name="LastMsgSeqNumProcessed" required="N"/><field name="OnBehalfOfSendingTime" required="N"/></header>
<trailer><field name="SignatureLength" required="N"/><field name="Signature" required="N"/><field name="CheckSum" required="Y"/></trailer>
<messages>
<message name="Heartbeat" msgtype="0" msgcat="admin"><field name="TestReqID" required="N"/></message>
<message name="TestRequest" msgtype="1" msgcat="admin"><field name="TestReqID" required="Y"/></message>
<message name="ResendRequest" msgtype="2" msgcat="admin"><field name="BeginSeqNo" required="Y"/><field name="EndSeqNo" required="Y"/></message>
<message name="Reject" msgtype="3" msgcat="admin"><field name="RefSeqNum" required="Y"/><field name="RefTagID" required="N"/><field name="RefMsgType" required="N"/><field name="SessionRejectReason" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="SequenceReset" msgtype="4" msgcat="admin"><field name="GapFillFlag" required="N"/><field name="NewSeqNo" required="Y"/></message>
<message name="Logout" msgtype="5" msgcat="admin"><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="Logon" msgtype="A" msgcat="admin"><field name="EncryptMethod" required="Y"/><field name="HeartBtInt" required="Y"/><field name="RawDataLength" required="N"/><field name="RawData" required="N"/><field name="ResetSeqNumFlag" required="N"/><field name="MaxMessageSize" required="N"/><group name="NoMsgTypes" required="N"><field name="RefMsgType" required="N"/><field name="MsgDirection" required="N"/></group><field name="Username" required="N"/><field name="Password" required="N"/><field name="NewPassword" required="N"/></message>
<message name="NewOrderSingle" msgtype="D" msgcat="app"><field name="ClOrdID" required="Y"/><field name="ClientID" required="N"/><field name="ExecBroker" required="N"/><field name="Account" required="N"/><group name="NoAllocs" required="N"><field name="AllocAccount" required="N"/><field name="AllocQty" required="N"/></group><field name="SettlType" required="N"/><field name="SettlDate" required="N"/><field name="HandlInst" required="N"/><field name="ExecInst" required="N"/><field name="MinQty" required="N"/><field name="MaxFloor" required="N"/><field name="ExDestination" required="N"/><group name="NoTradingSessions" required="N"><field name="TradingSessionID" required="N"/></group><field name="ProcessCode" required="N"/><field name="Symbol" required="Y"/><field name="SymbolSfx" required="N"/><field name="SecurityID" required="N"/><field name="SecurityIDSource" required="N"/><field name="SecurityType" required="N"/><field name="MaturityMonthYear" required="N"/><field name="MaturityDay" required="N"/><field name="PutOrCall" required="N"/><field name="StrikePrice" required="N"/><field name="OptAttribute" required="N"/><field name="ContractMultiplier" required="N"/><field name="CouponRate" required="N"/><field name="SecurityExchange" required="N"/><field name="Issuer" required="N"/><field name="EncodedIssuerLen" required="N"/><field name="EncodedIssuer" required="N"/><field name="SecurityDesc" required="N"/><field name="EncodedSecurityDescLen" required="N"/><field name="EncodedSecurityDesc" required="N"/><field name="PrevClosePx" required="N"/><field name="Side" required="Y"/><field name="LocateReqd" required="N"/><field name="TransactTime" required="Y"/><field name="OrderQty" required="N"/><field name="CashOrderQty" required="N"/><field name="OrdType" required="Y"/><field name="Price" required="N"/><field name="StopPx" required="N"/><field name="Currency" required="N"/><field name="ComplianceID" required="N"/><field name="SolicitedFlag" required="N"/><field name="IOIID" required="N"/><field name="QuoteID" required="N"/><field name="TimeInForce" required="N"/><field name="EffectiveTime" required="N"/><field name="ExpireDate" required="N"/><field name="ExpireTime" required="N"/><field name="GTBookingInst" required="N"/><field name="Commission" required="N"/><field name="CommType" required="N"/><field name="Rule80A" required="N"/><field name="ForexReq" required="N"/><field name="SettlCurrency" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="SettlDate2" required="N"/><field name="OrderQty2" required="N"/><field name="PositionEffect" required="N"/><field name="CoveredOrUncovered" required="N"/><field name="CustomerOrFirm" required="N"/><field name="MaxShow" required="N"/><field name="PegOffsetValue" required="N"/><field name="DiscretionInst" required="N"/><field name="DiscretionOffsetValue" required="N"/><field name="ClearingFirm" required="N"/><field name="ClearingAccount" required="N"/><field name="OrderCapacity" required="N"/><field name="OrderOrigination" required="N"/><field name="DisplayQty" required="N"/></message>
<message name="OrderCancelReplaceRequest" msgtype="G" msgcat="app"><field name="OrderID" required="N"/><field name="ClientID" required="N"/><field name="ExecBroker" required="N"/><field name="OrigClOrdID" required="N"/><field name="ClOrdID" required="Y"/><field name="ListID" required="N"/><field name="Account" required="N"/><group name="NoAllocs" required="N"><field name="AllocAccount" required="N"/><field name="AllocQty" required="N"/></group><field name="SettlType" required="N"/><field name="SettlDate" required="N"/><field name="HandlInst" required="N"/><field name="ExecInst" required="N"/><field name="MinQty" required="N"/><field name="MaxFloor" required="N"/><field name="ExDestination" required="N"/><group name="NoTradingSessions" required="N"><field name="TradingSessionID" required="N"/></group><field name="Symbol" required="N"/><field name="SymbolSfx" required="N"/><field name="SecurityID" required="N"/><field name="SecurityIDSource" required="N"/><field name="SecurityType" required="N"/><field name="MaturityMonthYear" required="N"/><field name="MaturityDay" required="N"/><field name="PutOrCall" required="N"/><field name="StrikePrice" required="N"/><field name="OptAttribute" required="N"/><field name="ContractMultiplier" required="N"/><field name="CouponRate" required="N"/><field name="SecurityExchange" required="N"/><field name="Issuer" required="N"/><field name="EncodedIssuerLen" required="N"/><field name="EncodedIssuer" required="N"/><field name="SecurityDesc" required="N"/><field name="EncodedSecurityDescLen" required="N"/><field name="EncodedSecurityDesc" required="N"/><field name="Side" required="N"/><field name="TransactTime" required="N"/><field name="OrderQty" required="N"/><field name="CashOrderQty" required="N"/><field name="OrdType" required="N"/><field name="Price" required="N"/><field name="StopPx" required="N"/><field name="PegOffsetValue" required="N"/><field name="DiscretionInst" required="N"/><field name="DiscretionOffsetValue" required="N"/><field name="ComplianceID" required="N"/><field name="SolicitedFlag" required="N"/><field name="Currency" required="N"/><field name="TimeInForce" required="N"/><field name="EffectiveTime" required="N"/><field name="ExpireDate" required="N"/><field name="ExpireTime" required="N"/><field name="GTBookingInst" required="N"/><field name="Commission" required="N"/><field name="CommType" required="N"/><field name="Rule80A" required="N"/><field name="ForexReq" required="N"/><field name="SettlCurrency" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="SettlDate2" required="N"/><field name="OrderQty2" required="N"/><field name="PositionEffect" required="N"/><field name="CoveredOrUncovered" required="N"/><field name="CustomerOrFirm" required="N"/><field name="MaxShow" required="N"/><field name="LocateReqd" required="N"/><field name="ClearingFirm" required="N"/><field name="ClearingAccount" required="N"/><field name="OrderCapacity" required="N"/><field name="OrderOrigination" required="N"/><field name="DisplayQty" required="N"/></message>
<message name="OrderCancelRequest" msgtype="F" msgcat="app"><field name="OrigClOrdID" required="N"/><field name="OrderID" required="N"/><field name="ClOrdID" required="Y"/><field name="ListID" required="N"/><field name="Account" required="N"/><field name="ClientID" required="N"/><field name="ExecBroker" required="N"/><field name="Symbol" required="N"/><field name="SymbolSfx" required="N"/><field name="SecurityID" required="N"/><field name="SecurityIDSource" required="N"/><field name="SecurityType" required="N"/><field name="MaturityMonthYear" required="N"/><field name="MaturityDay" required="N"/><field name="PutOrCall" required="N"/><field name="StrikePrice" required="N"/><field name="OptAttribute" required="N"/><field name="ContractMultiplier" required="N"/><field name="CouponRate" required="N"/><field name="SecurityExchange" required="N"/><field name="Issuer" required="N"/><field name="EncodedIssuerLen" required="N"/><field name="EncodedIssuer" required="N"/><field name="SecurityDesc" required="N"/><field name="EncodedSecurityDescLen" required="N"/><field name="EncodedSecurityDesc" required="N"/><field name="Side" required="N"/><field name="TransactTime" required="N"/><field name="OrderQty" required="N"/><field name="CashOrderQty" required="N"/><field name="ComplianceID" required="N"/><field name="SolicitedFlag" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="OrderStatusRequest" msgtype="H" msgcat="app"><field name="OrderID" required="N"/><field name="ClOrdID" required="N"/><field name="ClientID" required="N"/><field name="Account" required="N"/><field name="ExecBroker" required="N"/><field name="Symbol" required="N"/><field name="SymbolSfx" required="N"/><field name="SecurityID" required="N"/><field name="SecurityIDSource" required="N"/><field name="SecurityType" required="N"/><field name="MaturityMonthYear" required="N"/><field name="MaturityDay" required="N"/><field name="PutOrCall" required="N"/><field name="StrikePrice" required="N"/><field name="OptAttribute" required="N"/><field name="ContractMultiplier" required="N"/><field name="CouponRate" required="N"/><field name="SecurityExchange" required="N"/><field name="Issuer" required="N"/><field name="EncodedIssuerLen" required="N"/><field name="EncodedIssuer" required="N"/><field name="SecurityDesc" required="N"/><field name="EncodedSecurityDescLen" required="N"/><field name="EncodedSecurityDesc" required="N"/><field name="Side" required="N"/></message>
<message name="ExecutionReport" msgtype="8" msgcat="app"><field name="OrderID" required="Y"/><field name="SecondaryOrderID" required="N"/><field name="ClOrdID" required="N"/><field name="OrigClOrdID" required="N"/><field name="ClientID" required="N"/><field name="ExecBroker" required="N"/><group name="NoContraBrokers" required="N"><field name="ContraBroker" required="N"/><field name="ContraTrader" required="N"/><field name="ContraTradeQty" required="N"/><field name="ContraTradeTime" required="N"/></group><field name="ListID" required="N"/><field name="ExecID" required="Y"/><field name="ExecTransType" required="Y"/><field name="ExecRefID" required="N"/><field name="ExecType" required="Y"/><field name="OrdStatus" required="Y"/><field name="OrdRejReason" required="N"/><field name="ExecRestatementReason" required="N"/><field name="Account" required="N"/><field name="SettlType" required="N"/><field name="SettlDate" required="N"/><field name="Symbol" required="Y"/><field name="SymbolSfx" required="N"/><field name="SecurityID" required="N"/><field name="SecurityIDSource" required="N"/><field name="SecurityType" required="N"/><field name="MaturityMonthYear" required="N"/><field name="MaturityDay" required="N"/><field name="PutOrCall" required="N"/><field name="StrikePrice" required="N"/><field name="OptAttribute" required="N"/><field name="ContractMultiplier" required="N"/><field name="CouponRate" required="N"/><field name="SecurityExchange" required="N"/><field name="Issuer" required="N"/><field name="EncodedIssuerLen" required="N"/><field name="EncodedIssuer" required="N"/><field name="SecurityDesc" required="N"/><field name="EncodedSecurityDescLen" required="N"/><field name="EncodedSecurityDesc" required="N"/><field name="Side" required="Y"/><field name="OrderQty" required="N"/><field name="CashOrderQty" required="N"/><field name="OrdType" required="N"/><field name="Price" required="N"/><field name="StopPx" required="N"/><field name="PegOffsetValue" required="N"/><field name="DiscretionInst" required="N"/><field name="DiscretionOffsetValue" required="N"/><field name="Currency" required="N"/><field name="ComplianceID" required="N"/><field name="SolicitedFlag" required="N"/><field name="TimeInForce" required="N"/><field name="EffectiveTime" required="N"/><field name="ExpireDate" required="N"/><field name="ExpireTime" required="N"/><field name="ExecInst" required="N"/><field name="Rule80A" required="N"/><field name="LastQty" required="N"/><field name="LastPx" required="N"/><field name="LastSpotRate" required="N"/><field name="LastForwardPoints" required="N"/><field name="LastMkt" required="N"/><field name="TradingSessionID" required="N"/><field name="LastCapacity" required="N"/><field name="LeavesQty" required="Y"/><field name="CumQty" required="Y"/><field name="AvgPx" required="Y"/><field name="DayOrderQty" required="N"/><field name="DayCumQty" required="N"/><field name="DayAvgPx" required="N"/><field name="GTBookingInst" required="N"/><field name="TradeDate" required="N"/><field name="TransactTime" required="N"/><field name="ReportToExch" required="N"/><field name="Commission" required="N"/><field name="CommType" required="N"/><field name="GrossTradeAmt" required="N"/><field name="SettlCurrAmt" required="N"/><field name="SettlCurrency" required="N"/><field name="SettlCurrFxRate" required="N"/><field name="SettlCurrFxRateCalc" required="N"/><field name="HandlInst" required="N"/><field name="MinQty" required="N"/><field name="MaxFloor" required="N"/><field name="PositionEffect" required="N"/><field name="MaxShow" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="SettlDate2" required="N"/><field name="OrderQty2" required="N"/><field name="ClearingFirm" required="N"/><field name="ClearingAccount" required="N"/><field name="MultiLegReportingType" required="N"/></message>
<message name="OrderCancelReject" msgtype="9" msgcat="app"><field name="OrderID" required="Y"/><field name="SecondaryOrderID" required="N"/><field name="ClOrdID" required="Y"/><field name="OrigClOrdID" required="Y"/><field name="OrdStatus" required="Y"/><field name="ClientID" required="N"/><field name="ExecBroker" required="N"/><field name="ListID" required="N"/><field name="Account" required="N"/><field name="TransactTime" required="N"/><field name="CxlRejResponseTo" required="Y"/><field name="CxlRejReason" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="DontKnowTrade" msgtype="Q" msgcat="app"><field name="OrderID" required="Y"/><field name="ExecID" required="Y"/><field name="DKReason" required="Y"/><field name="Symbol" required="Y"/><field name="SymbolSfx" required="N"/><field name="SecurityID" required="N"/><field name="SecurityIDSource" required="N"/><field name="SecurityType" required="N"/><field name="MaturityMonthYear" required="N"/><field name="MaturityDay" required="N"/><field name="PutOrCall" required="N"/><field name="StrikePrice" required="N"/><field name="OptAttribute" required="N"/><field name="ContractMultiplier" required="N"/><field name="CouponRate" required="N"/><field name="SecurityExchange" required="N"/><field name="Issuer" required="N"/><field name="EncodedIssuerLen" required="N"/><field name="EncodedIssuer" required="N"/><field name="SecurityDesc" required="N"/><field name="EncodedSecurityDescLen" required="N"/><field name="EncodedSecurityDesc" required="N"/><field name="Side" required="Y"/><field name="OrderQty" required="N"/><field name="CashOrderQty" required="N"/><field name="LastQty" required="N"/><field name="LastPx" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="BusinessMessageReject" msgtype="j" msgcat="app"><field name="RefSeqNum" required="N"/><field name="RefMsgType" required="Y"/><field name="BusinessRejectRefID" required="N"/><field name="BusinessRejectReason" required="Y"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="MarketDataRequest" msgtype="V" msgcat="app"><field name="MDReqID" required="Y"/><field name="SubscriptionRequestType" required="Y"/><field name="MarketDepth" required="N"/><field name="MDUpdateType" required="N"/><field name="AggregatedBook" required="N"/><group name="NoMDEntryTypes" required="N"><field name="MDEntryType" required="Y"/></group><group name="NoRelatedSym" required="N"><field name="Symbol" required="Y"/><field name="SymbolSfx" required="N"/><field name="SecurityID" required="N"/><field name="SecurityIDSource" required="N"/><field name="SecurityType" required="N"/><field name="MaturityMonthYear" required="N"/><field name="MaturityDay" required="N"/><field name="PutOrCall" required="N"/><field name="StrikePrice" required="N"/><field name="OptAttribute" required="N"/><field name="ContractMultiplier" required="N"/><field name="CouponRate" required="N"/><field name="SecurityExchange" required="N"/><field name="Issuer" required="N"/><field name="EncodedIssuerLen" required="N"/><field name="EncodedIssuer" required="N"/><field name="SecurityDesc" required="N"/><field name="EncodedSecurityDescLen" required="N"/><field name="EncodedSecurityDesc" required="N"/><field name="TradingSessionID" required="N"/></group></message>
<message name="MarketDataSnapshotFullRefresh" msgtype="W" msgcat="app"><field name="MDReqID" required="N"/><field name="Symbol" required="Y"/><field name="SymbolSfx" required="N"/><field name="SecurityID" required="N"/><field name="SecurityIDSource" required="N"/><field name="SecurityType" required="N"/><field name="MaturityMonthYear" required="N"/><field name="MaturityDay" required="N"/><field name="PutOrCall" required="N"/><field name="StrikePrice" required="N"/><field name="OptAttribute" required="N"/><field name="ContractMultiplier" required="N"/><field name="CouponRate" required="N"/><field name="SecurityExchange" required="N"/><field name="Issuer" required="N"/><field name="EncodedIssuerLen" required="N"/><field name="EncodedIssuer" required="N"/><field name="SecurityDesc" required="N"/><field name="EncodedSecurityDescLen" required="N"/><field name="EncodedSecurityDesc" required="N"/><field name="FinancialStatus" required="N"/><field name="CorporateAction" required="N"/><field name="TotalVolumeTraded" required="N"/><group name="NoMDEntries" required="Y"><field name="MDEntryType" required="Y"/><field name="MDEntryPx" required="Y"/><field name="Currency" required="N"/><field name="MDEntrySize" required="N"/><field name="MDEntryDate" required="N"/><field name="MDEntryTime" required="N"/><field name="TickDirection" required="N"/><field name="MDMkt" required="N"/><field name="TradingSessionID" required="N"/><field name="QuoteCondition" required="N"/><field name="TradeCondition" required="N"/><field name="MDEntryOriginator" required="N"/><field name="LocationID" required="N"/><field name="DeskID" required="N"/><field name="OpenCloseSettlFlag" required="N"/><field name="TimeInForce" required="N"/><field name="ExpireDate" required="N"/><field name="ExpireTime" required="N"/><field name="MinQty" required="N"/><field name="ExecInst" required="N"/><field name="SellerDays" required="N"/><field name="OrderID" required="N"/><field name="QuoteEntryID" required="N"/><field name="MDEntryBuyer" required="N"/><field name="MDEntrySeller" required="N"/><field name="NumberOfOrders" required="N"/><field name="MDEntryPositionNo" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></group></message>
<message name="MarketDataIncrementalRefresh" msgtype="X" msgcat="app"><field name="MDReqID" required="N"/><group name="NoMDEntries" required="Y"><field name="MDUpdateAction" required="Y"/><field name="DeleteReason" required="N"/><field name="MDEntryType" required="N"/><field name="MDEntryID" required="N"/><field name="MDEntryRefID" required="N"/><field name="Symbol" required="N"/><field name="SymbolSfx" required="N"/><field name="SecurityID" required="N"/><field name="SecurityIDSource" required="N"/><field name="SecurityType" required="N"/><field name="MaturityMonthYear" required="N"/><field name="MaturityDay" required="N"/><field name="PutOrCall" required="N"/><field name="StrikePrice" required="N"/><field name="OptAttribute" required="N"/><field name="ContractMultiplier" required="N"/><field name="CouponRate" required="N"/><field name="SecurityExchange" required="N"/><field name="Issuer" required="N"/><field name="EncodedIssuerLen" required="N"/><field name="EncodedIssuer" required="N"/><field name="SecurityDesc" required="N"/><field name="EncodedSecurityDescLen" required="N"/><field name="EncodedSecurityDesc" required="N"/><field name="FinancialStatus" required="N"/><field name="CorporateAction" required="N"/><field name="MDEntryPx" required="N"/><field name="Currency" required="N"/><field name="MDEntrySize" required="N"/><field name="MDEntryDate" required="N"/><field name="MDEntryTime" required="N"/><field name="TickDirection" required="N"/><field name="MDMkt" required="N"/><field name="TradingSessionID" required="N"/><field name="QuoteCondition" required="N"/><field name="TradeCondition" required="N"/><field name="MDEntryOriginator" required="N"/><field name="LocationID" required="N"/><field name="DeskID" required="N"/><field name="OpenCloseSettlFlag" required="N"/><field name="TimeInForce" required="N"/><field name="ExpireDate" required="N"/><field name="ExpireTime" required="N"/><field name="MinQty" required="N"/><field name="ExecInst" required="N"/><field name="SellerDays" required="N"/><field name="OrderID" required="N"/><field name="QuoteEntryID" required="N"/><field name="MDEntryBuyer" required="N"/><field name="MDEntrySeller" required="N"/><field name="NumberOfOrders" required="N"/><field name="MDEntryPositionNo" required="N"/><field name="TotalVolumeTraded" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></group></message>
<message name="MarketDataRequestReject" msgtype="Y" msgcat="app"><field name="MDReqID" required="Y"/><field name="MDReqRejReason" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="SecurityDefinitionRequest" msgtype="c" msgcat="app"><field name="SecurityReqID" required="Y"/><field name="SecurityRequestType" required="Y"/><field name="Symbol" required="N"/><field name="SymbolSfx" required="N"/><field name="SecurityID" required="N"/><field name="SecurityIDSource" required="N"/><field name="SecurityType" required="N"/><field name="MaturityMonthYear" required="N"/><field name="MaturityDay" required="N"/><field name="PutOrCall" required="N"/><field name="StrikePrice" required="N"/><field name="OptAttribute" required="N"/><field name="ContractMultiplier" required="N"/><field name="CouponRate" required="N"/><field name="SecurityExchange" required="N"/><field name="Issuer" required="N"/><field name="EncodedIssuerLen" required="N"/><field name="EncodedIssuer" required="N"/><field name="SecurityDesc" required="N"/><field name="EncodedSecurityDescLen" required="N"/><field name="EncodedSecurityDesc" required="N"/><field name="Currency" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="TradingSessionID" required="N"/><group name="NoRelatedSym" required="N"><field name="UnderlyingSymbol" required="N"/><field name="UnderlyingSymbolSfx" required="N"/><field name="UnderlyingSecurityID" required="N"/><field name="UnderlyingSecurityIDSource" required="N"/><field name="UnderlyingSecurityType" required="N"/><field name="UnderlyingMaturityMonthYear" required="N"/><field name="UnderlyingMaturityDay" required="N"/><field name="UnderlyingPutOrCall" required="N"/><field name="UnderlyingStrikePrice" required="N"/><field name="UnderlyingOptAttribute" required="N"/><field name="UnderlyingContractMultiplier" required="N"/><field name="UnderlyingCouponRate" required="N"/><field name="UnderlyingSecurityExchange" required="N"/><field name="UnderlyingIssuer" required="N"/><field name="EncodedUnderlyingIssuerLen" required="N"/><field name="EncodedUnderlyingIssuer" required="N"/><field name="UnderlyingSecurityDesc" required="N"/><field name="EncodedUnderlyingSecurityDescLen" required="N"/><field name="EncodedUnderlyingSecurityDesc" required="N"/><field name="RatioQty" required="N"/><field name="Side" required="N"/><field name="UnderlyingCurrency" required="N"/></group></message>
<message name="SecurityDefinition" msgtype="d" msgcat="app"><field name="SecurityReqID" required="Y"/><field name="SecurityResponseID" required="Y"/><field name="SecurityResponseType" required="N"/><field name="TotNoRelatedSym" required="Y"/><field name="Symbol" required="N"/><field name="SymbolSfx" required="N"/><field name="SecurityID" required="N"/><field name="SecurityIDSource" required="N"/><field name="SecurityType" required="N"/><field name="MaturityMonthYear" required="N"/><field name="MaturityDay" required="N"/><field name="PutOrCall" required="N"/><field name="StrikePrice" required="N"/><field name="OptAttribute" required="N"/><field name="ContractMultiplier" required="N"/><field name="CouponRate" required="N"/><field name="SecurityExchange" required="N"/><field name="Issuer" required="N"/><field name="EncodedIssuerLen" required="N"/><field name="EncodedIssuer" required="N"/><field name="SecurityDesc" required="N"/><field name="EncodedSecurityDescLen" required="N"/><field name="EncodedSecurityDesc" required="N"/><field name="Currency" required="N"/><field name="TradingSessionID" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><group name="NoRelatedSym" required="N"><field name="UnderlyingSymbol" required="N"/><field name="UnderlyingSymbolSfx" required="N"/><field name="UnderlyingSecurityID" required="N"/><field name="UnderlyingSecurityIDSource" required="N"/><field name="UnderlyingSecurityType" required="N"/><field name="UnderlyingMaturityMonthYear" required="N"/><field name="UnderlyingMaturityDay" required="N"/><field name="UnderlyingPutOrCall" required="N"/><field name="UnderlyingStrikePrice" required="N"/><field name="UnderlyingOptAttribute" required="N"/><field name="UnderlyingContractMultiplier" required="N"/><field name="UnderlyingCouponRate" required="N"/><field name="UnderlyingSecurityExchange" required="N"/><field name="UnderlyingIssuer" required="N"/><field name="EncodedUnderlyingIssuerLen" required="N"/><field name="EncodedUnderlyingIssuer" required="N"/><field name="UnderlyingSecurityDesc" required="N"/><field name="EncodedUnderlyingSecurityDescLen" required="N"/><field name="EncodedUnderlyingSecurityDesc" required="N"/><field name="RatioQty" required="N"/><field name="Side" required="N"/><field name="UnderlyingCurrency" required="N"/></group></message>
<message name="SecurityStatusRequest" msgtype="e" msgcat="app"><field name="SecurityStatusReqID" required="Y"/><field name="Symbol" required="Y"/><field name="SymbolSfx" required="N"/><field name="SecurityID" required="N"/><field name="SecurityIDSource" required="N"/><field name="SecurityType" required="N"/><field name="MaturityMonthYear" required="N"/><field name="MaturityDay" required="N"/><field name="PutOrCall" required="N"/><field name="StrikePrice" required="N"/><field name="OptAttribute" required="N"/><field name="ContractMultiplier" required="N"/><field name="CouponRate" required="N"/><field name="SecurityExchange" required="N"/><field name="Issuer" required="N"/><field name="EncodedIssuerLen" required="N"/><field name="EncodedIssuer" required="N"/><field name="SecurityDesc" required="N"/><field name="EncodedSecurityDescLen" required="N"/><field name="EncodedSecurityDesc" required="N"/><field name="Currency" required="N"/><field name="SubscriptionRequestType" required="Y"/><field name="TradingSessionID" required="N"/></message>
<message name="SecurityStatus" msgtype="f" msgcat="app"><field name="SecurityStatusReqID" required="N"/><field name="Symbol" required="Y"/><field name="SymbolSfx" required="N"/><field name="SecurityID" required="N"/><field name="SecurityIDSource" required="N"/><field name="SecurityType" required="N"/><field name="MaturityMonthYear" required="N"/><field name="MaturityDay" required="N"/><field name="PutOrCall" required="N"/><field name="StrikePrice" required="N"/><field name="OptAttribute" required="N"/><field name="ContractMultiplier" required="N"/><field name="CouponRate" required="N"/><field name="SecurityExchange" required="N"/><field name="Issuer" required="N"/><field name="EncodedIssuerLen" required="N"/><field name="EncodedIssuer" required="N"/><field name="SecurityDesc" required="N"/><field name="EncodedSecurityDescLen" required="N"/><field name="EncodedSecurityDesc" required="N"/><field name="Currency" required="N"/><field name="TradingSessionID" required="N"/><field name="UnsolicitedIndicator" required="N"/><field name="SecurityTradingStatus" required="N"/><field name="FinancialStatus" required="N"/><field name="CorporateAction" required="N"/><field name="HaltReasonInt" required="N"/><field name="InViewOfCommon" required="N"/><field name="DueToRelated" required="N"/><field name="BuyVolume" required="N"/><field name="SellVolume" required="N"/><field name="HighPx" required="N"/><field name="LowPx" required="N"/><field name="LastPx" required="N"/><field name="TransactTime" required="N"/><field name="Adjustment" required="N"/></message>
<message name="TradingSessionStatusRequest" msgtype="g" msgcat="app"><field name="TradSesReqID" required="Y"/><field name="TradingSessionID" required="N"/><field name="TradSesMethod" required="N"/><field name="TradSesMode" required="N"/><field name="SubscriptionRequestType" required="Y"/></message>
<message name="TradingSessionStatus" msgtype="h" msgcat="app"><field name="TradSesReqID" required="N"/><field name="TradingSessionID" required="Y"/><field name="TradSesMethod" required="N"/><field name="TradSesMode" required="N"/><field name="UnsolicitedIndicator" required="N"/><field name="TradSesStatus" required="Y"/><field name="TradSesStartTime" required="N"/><field name="TradSesOpenTime" required="N"/><field name="TradSesPreCloseTime" required="N"/><field name="TradSesCloseTime" required="N"/><field name="TradSesEndTime" required="N"/><field name="TotalVolumeTraded" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="News" msgtype="B" msgcat="app"><field name="OrigTime" required="N"/><field name="Urgency" required="N"/><field name="Headline" required="Y"/><field name="EncodedHeadlineLen" required="N"/><field name="EncodedHeadline" required="N"/><group name="NoRoutingIDs" required="N"><field name="RoutingType" required="N"/><field name="RoutingID" required="N"/></group><group name="NoRelatedSym" required="N"><field name="RelatdSym" required="N"/><field name="SymbolSfx" required="N"/><field name="SecurityID" required="N"/><field name="SecurityIDSource" required="N"/><field name="SecurityType" required="N"/><field name="MaturityMonthYear" required="N"/><field name="MaturityDay" required="N"/><field name="PutOrCall" required="N"/><field name="StrikePrice" required="N"/><field name="OptAttribute" required="N"/><field name="ContractMultiplier" required="N"/><field name="CouponRate" required="N"/><field name="SecurityExchange" required="N"/><field name="Issuer" required="N"/><field name="EncodedIssuerLen" required="N"/><field name="EncodedIssuer" required="N"/><field name="SecurityDesc" required="N"/><field name="EncodedSecurityDescLen" required="N"/><field name="EncodedSecurityDesc" required="N"/></group><group name="NoLinesOfText" required="Y"><field name="Text" required="Y"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></group><field name="URLLink" required="N"/><field name="RawDataLength" required="N"/><field name="RawData" required="N"/></message>
<message name="IOI" msgtype="6" msgcat="app"><field name="IOIID" required="Y"/><field name="IOITransType" required="Y"/><field name="IOIRefID" required="N"/><field name="Symbol" required="Y"/><field name="SymbolSfx" required="N"/><field name="SecurityID" required="N"/><field name="SecurityIDSource" required="N"/><field name="SecurityType" required="N"/><field name="MaturityMonthYear" required="N"/><field name="MaturityDay" required="N"/><field name="PutOrCall" required="N"/><field name="StrikePrice" required="N"/><field name="OptAttribute" required="N"/><field name="ContractMultiplier" required="N"/><field name="CouponRate" required="N"/><field name="SecurityExchange" required="N"/><field name="Issuer" required="N"/><field name="EncodedIssuerLen" required="N"/><field name="EncodedIssuer" required="N"/><field name="SecurityDesc" required="N"/><field name="EncodedSecurityDescLen" required="N"/><field name="EncodedSecurityDesc" required="N"/><field name="Side" required="Y"/><field name="IOIQty" required="Y"/><field name="Price" required="N"/><field name="Currency" required="N"/><field name="ValidUntilTime" required="N"/><field name="IOIQltyInd" required="N"/><field name="IOINaturalFlag" required="N"/><group name="NoIOIQualifiers" required="N"><field name="IOIQualifier" required="N"/></group><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="TransactTime" required="N"/><field name="URLLink" required="N"/><group name="NoRoutingIDs" required="N"><field name="RoutingType" required="N"/><field name="RoutingID" required="N"/></group><field name="Spread" required="N"/><field name="Benchmark" required="N"/></message>
<message name="QuoteRequest" msgtype="R" msgcat="app"><field name="QuoteReqID" required="Y"/><group name="NoRelatedSym" required="Y"><field name="Symbol" required="Y"/><field name="SymbolSfx" required="N"/><field name="SecurityID" required="N"/><field name="SecurityIDSource" required="N"/><field name="SecurityType" required="N"/><field name="MaturityMonthYear" required="N"/><field name="MaturityDay" required="N"/><field name="PutOrCall" required="N"/><field name="StrikePrice" required="N"/><field name="OptAttribute" required="N"/><field name="ContractMultiplier" required="N"/><field name="CouponRate" required="N"/><field name="SecurityExchange" required="N"/><field name="Issuer" required="N"/><field name="EncodedIssuerLen" required="N"/><field name="EncodedIssuer" required="N"/><field name="SecurityDesc" required="N"/><field name="EncodedSecurityDescLen" required="N"/><field name="EncodedSecurityDesc" required="N"/><field name="PrevClosePx" required="N"/><field name="QuoteRequestType" required="N"/><field name="TradingSessionID" required="N"/><field name="Side" required="N"/><field name="OrderQty" required="N"/><field name="SettlDate" required="N"/><field name="OrdType" required="N"/><field name="SettlDate2" required="N"/><field name="OrderQty2" required="N"/><field name="ExpireTime" required="N"/><field name="TransactTime" required="N"/><field name="Currency" required="N"/></group></message>
<message name="Quote" msgtype="S" msgcat="app"><field name="QuoteReqID" required="N"/><field name="QuoteID" required="Y"/><field name="QuoteResponseLevel" required="N"/><field name="TradingSessionID" required="N"/><field name="Symbol" required="Y"/><field name="SymbolSfx" required="N"/><field name="SecurityID" required="N"/><field name="SecurityIDSource" required="N"/><field name="SecurityType" required="N"/><field name="MaturityMonthYear" required="N"/><field name="MaturityDay" required="N"/><field name="PutOrCall" required="N"/><field name="StrikePrice" required="N"/><field name="OptAttribute" required="N"/><field name="ContractMultiplier" required="N"/><field name="CouponRate" required="N"/><field name="SecurityExchange" required="N"/><field name="Issuer" required="N"/><field name="EncodedIssuerLen" required="N"/><field name="EncodedIssuer" required="N"/><field name="SecurityDesc" required="N"/><field name="EncodedSecurityDescLen" required="N"/><field name="EncodedSecurityDesc" required="N"/><field name="BidPx" required="N"/><field name="OfferPx" required="N"/><field name="BidSize" required="N"/><field name="OfferSize" required="N"/><field name="ValidUntilTime" required="N"/><field name="BidSpotRate" required="N"/><field name="OfferSpotRate" required="N"/><field name="BidForwardPoints" required="N"/><field name="OfferForwardPoints" required="N"/><field name="TransactTime" required="N"/><field name="SettlDate" required="N"/><field name="OrdType" required="N"/><field name="SettlDate2" required="N"/><field name="OrderQty2" required="N"/><field name="Currency" required="N"/></message>
<message name="QuoteCancel" msgtype="Z" msgcat="app"><field name="QuoteReqID" required="N"/><field name="QuoteID" required="Y"/><field name="QuoteCancelType" required="Y"/><field name="QuoteResponseLevel" required="N"/><field name="TradingSessionID" required="N"/><group name="NoQuoteEntries" required="Y"><field name="Symbol" required="Y"/><field name="SymbolSfx" required="N"/><field name="SecurityID" required="N"/><field name="SecurityIDSource" required="N"/><field name="SecurityType" required="N"/><field name="MaturityMonthYear" required="N"/><field name="MaturityDay" required="N"/><field name="PutOrCall" required="N"/><field name="StrikePrice" required="N"/><field name="OptAttribute" required="N"/><field name="ContractMultiplier" required="N"/><field name="CouponRate" required="N"/><field name="SecurityExchange" required="N"/><field name="Issuer" required="N"/><field name="EncodedIssuerLen" required="N"/><field name="EncodedIssuer" required="N"/><field name="SecurityDesc" required="N"/><field name="EncodedSecurityDescLen" required="N"/><field name="EncodedSecurityDesc" required="N"/><field name="UnderlyingSymbol" required="N"/></group></message>
<message name="QuoteStatusRequest" msgtype="a" msgcat="app"><field name="QuoteID" required="N"/><field name="Symbol" required="Y"/><field name="SymbolSfx" required="N"/><field name="SecurityID" required="N"/><field name="SecurityIDSource" required="N"/><field name="SecurityType" required="N"/><field name="MaturityMonthYear" required="N"/><field name="MaturityDay" required="N"/><field name="PutOrCall" required="N"/><field name="StrikePrice" required="N"/><field name="OptAttribute" required="N"/><field name="ContractMultiplier" required="N"/><field name="CouponRate" required="N"/><field name="SecurityExchange" required="N"/><field name="Issuer" required="N"/><field name="EncodedIssuerLen" required="N"/><field name="EncodedIssuer" required="N"/><field name="SecurityDesc" required="N"/><field name="EncodedSecurityDescLen" required="N"/><field name="EncodedSecurityDesc" required="N"/><field name="Side" required="N"/><field name="TradingSessionID" required="N"/></message>
<message name="Advertisement" msgtype="7" msgcat="app"></message>
<message name="Email" msgtype="C" msgcat="app"></message>
<message name="NewOrderList" msgtype="E" msgcat="app"></message>
<message name="AllocationInstruction" msgtype="J" msgcat="app"></message>
<message name="ListCancelRequest" msgtype="K" msgcat="app"></message>
<message name="ListExecute" msgtype="L" msgcat="app"></message>
<message name="ListStatusRequest" msgtype="M" msgcat="app"></message>
<message name="ListStatus" msgtype="N" msgcat="app"></message>
<message name="AllocationInstructionAck" msgtype="P" msgcat="app"></message>
<message name="SettlementInstructions" msgtype="T" msgcat="app"></message>
<message name="MassQuoteAck" msgtype="b" msgcat="app"></message>
<message name="MassQuote" msgtype="i" msgcat="app"></message>
<message name="BidRequest" msgtype="k" msgcat="app"></message>
<message name="BidResponse" msgtype="l" msgcat="app"></message>
<message name="ListStrikePrice" msgtype="m" msgcat="app"></message>
</messages>
<components>
</components>
<fields>
<field number="1" name="Account" type="STRING"/>
<field number="6" name="AvgPx" type="PRICE"/>
<field number="7" name="BeginSeqNo" type="INT"/>
<field number="8" name="BeginString" type="STRING"/>
<field number="9" name="BodyLength" type="INT"/>
<field number="10" name="CheckSum" type="STRING"/>
<field number="11" name="ClOrdID" type="STRING"/>
<field number="12" name="Commission" type="AMT"/>
<field number="13" name="CommType" type="CHAR"><value enum="1"/><value enum="2"/><value enum="3"/></field>
<field number="14" name="CumQty" type="QTY"/>
<field number="15" name="Currency" type="CURRENCY"/>
<field number="16" name="EndSeqNo" type="INT"/>
<field number="17" name="ExecID" type="STRING"/>
<field number="18" name="ExecInst" type="MULTIPLEVALUESTRING"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="A"/><value enum="B"/><value enum="C"/><value enum="D"/><value enum="E"/><value enum="F"/><value enum="G"/><value enum="I"/><value enum="L"/><value enum="M"/><value enum="N"/><value enum="O"/><value enum="P"/><value enum="R"/><value enum="S"/><value enum="T"/><value enum="U"/><value enum="V"/><value enum="W"/><value enum="c"/><value enum="Q"/></field>
<field number="19" name="ExecRefID" type="STRING"/>
<field number="20" name="ExecTransType" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/></field>
<field number="21" name="HandlInst" type="CHAR"><value enum="1"/><value enum="2"/><value enum="3"/></field>
<field number="22" name="SecurityIDSource" type="STRING"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/></field>
<field number="23" name="IOIID" type="STRING"/>
<field number="25" name="IOIQltyInd" type="CHAR"><value enum="H"/><value enum="L"/><value enum="M"/></field>
<field number="26" name="IOIRefID" type="STRING"/>
<field number="27" name="IOIQty" type="STRING"/>
<field number="28" name="IOITransType" type="CHAR"><value enum="N"/><value enum="C"/><value enum="R"/></field>
<field number="29" name="LastCapacity" type="CHAR"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/></field>
<field number="30" name="LastMkt" type="EXCHANGE"/>
<field number="31" name="LastPx" type="PRICE"/>
<field number="32" name="LastQty" type="QTY"/>
<field number="33" name="NoLinesOfText" type="INT"/>
<field number="34" name="MsgSeqNum" type="INT"/>
<field number="35" name="MsgType" type="STRING"/>
<field number="36" name="NewSeqNo" type="INT"/>
<field number="37" name="OrderID" type="STRING"/>
<field number="38" name="OrderQty" type="QTY"/>
<field number="39" name="OrdStatus" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="A"/><value enum="B"/><value enum="C"/><value enum="D"/><value enum="E"/></field>
<field number="40" name="OrdType" type="CHAR"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="A"/><value enum="B"/><value enum="C"/><value enum="D"/><value enum="E"/><value enum="F"/><value enum="G"/><value enum="H"/><value enum="I"/><value enum="P"/><value enum="K"/></field>
<field number="41" name="OrigClOrdID" type="STRING"/>
<field number="42" name="OrigTime" type="UTCTIMESTAMP"/>
<field number="43" name="PossDupFlag" type="BOOLEAN"/>
<field number="44" name="Price" type="PRICE"/>
<field number="45" name="RefSeqNum" type="INT"/>
<field number="46" name="RelatdSym" type="STRING"/>
<field number="47" name="Rule80A" type="CHAR"><value enum="A"/><value enum="B"/><value enum="C"/><value enum="D"/><value enum="E"/><value enum="F"/><value enum="H"/><value enum="I"/><value enum="J"/><value enum="K"/><value enum="L"/><value enum="M"/><value enum="N"/><value enum="O"/><value enum="P"/><value enum="R"/><value enum="S"/><value enum="T"/><value enum="U"/><value enum="W"/><value enum="X"/><value enum="Y"/><value enum="Z"/></field>
<field number="48" name="SecurityID" type="STRING"/>
<field number="49" name="SenderCompID" type="STRING"/>
<field number="50" name="SenderSubID" type="STRING"/>
<field number="52" name="SendingTime" type="UTCTIMESTAMP"/>
<field number="54" name="Side" type="CHAR"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/></field>
<field number="55" name="Symbol" type="STRING"/>
<field number="56" name="TargetCompID" type="STRING"/>
<field number="57" name="TargetSubID" type="STRING"/>
<field number="58" name="Text" type="STRING"/>
<field number="59" name="TimeInForce" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/></field>
<field number="60" name="TransactTime" type="UTCTIMESTAMP"/>
<field number="61" name="Urgency" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/></field>
<field number="62" name="ValidUntilTime" type="UTCTIMESTAMP"/>
<field number="63" name="SettlType" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/></field>
<field number="64" name="SettlDate" type="LOCALMKTDATE"/>
<field number="65" name="SymbolSfx" type="STRING"/>
<field number="66" name="ListID" type="STRING"/>
<field number="75" name="TradeDate" type="LOCALMKTDATE"/>
<field number="76" name="ExecBroker" type="STRING"/>
<field number="77" name="PositionEffect" type="CHAR"><value enum="C"/><value enum="O"/></field>
<field number="78" name="NoAllocs" type="INT"/>
<field number="79" name="AllocAccount" type="STRING"/>
<field number="80" name="AllocQty" type="QTY"/>
<field number="81" name="ProcessCode" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/></field>
<field number="89" name="Signature" type="DATA"/>
<field number="90" name="SecureDataLen" type="LENGTH"/>
<field number="91" name="SecureData" type="DATA"/>
<field number="93" name="SignatureLength" type="LENGTH"/>
<field number="95" name="RawDataLength" type="LENGTH"/>
<field number="96" name="RawData" type="DATA"/>
<field number="97" name="PossResend" type="BOOLEAN"/>
<field number="98" name="EncryptMethod" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/></field>
<field number="99" name="StopPx" type="PRICE"/>
<field number="100" name="ExDestination" type="EXCHANGE"/>
<field number="102" name="CxlRejReason" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/></field>
<field number="103" name="OrdRejReason" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/></field>
<field number="104" name="IOIQualifier" type="CHAR"><value enum="A"/><value enum="C"/><value enum="I"/><value enum="L"/><value enum="M"/><value enum="O"/><value enum="P"/><value enum="Q"/><value enum="R"/><value enum="S"/><value enum="T"/><value enum="V"/><value enum="W"/><value enum="X"/><value enum="Y"/><value enum="Z"/></field>
<field number="106" name="Issuer" type="STRING"/>
<field number="107" name="SecurityDesc" type="STRING"/>
<field number="108" name="HeartBtInt" type="INT"/>
<field number="109" name="ClientID" type="STRING"/>
<field number="110" name="MinQty" type="QTY"/>
<field number="111" name="MaxFloor" type="QTY"/>
<field number="112" name="TestReqID" type="STRING"/>
<field number="113" name="ReportToExch" type="BOOLEAN"/>
<field number="114" name="LocateReqd" type="BOOLEAN"/>
<field number="115" name="OnBehalfOfCompID" type="STRING"/>
<field number="116" name="OnBehalfOfSubID" type="STRING"/>
<field number="117" name="QuoteID" type="STRING"/>
<field number="119" name="SettlCurrAmt" type="AMT"/>
<field number="120" name="SettlCurrency" type="CURRENCY"/>
<field number="121" name="ForexReq" type="BOOLEAN"/>
<field number="122" name="OrigSendingTime" type="UTCTIMESTAMP"/>
<field number="123" name="GapFillFlag" type="BOOLEAN"/>
<field number="126" name="ExpireTime" type="UTCTIMESTAMP"/>
<field number="127" name="DKReason" type="CHAR"><value enum="A"/><value enum="B"/><value enum="C"/><value enum="D"/><value enum="E"/><value enum="Z"/></field>
<field number="128" name="DeliverToCompID" type="STRING"/>
<field number="129" name="DeliverToSubID" type="STRING"/>
<field number="130" name="IOINaturalFlag" type="BOOLEAN"/>
<field number="131" name="QuoteReqID" type="STRING"/>
<field number="132" name="BidPx" type="PRICE"/>
<field number="133" name="OfferPx" type="PRICE"/>
<field number="134" name="BidSize" type="QTY"/>
<field number="135" name="OfferSize" type="QTY"/>
<field number="140" name="PrevClosePx" type="PRICE"/>
<field number="141" name="ResetSeqNumFlag" type="BOOLEAN"/>
<field number="142" name="SenderLocationID" type="STRING"/>
<field number="143" name="TargetLocationID" type="STRING"/>
<field number="144" name="OnBehalfOfLocationID" type="STRING"/>
<field number="145" name="DeliverToLocationID" type="STRING"/>
<field number="146" name="NoRelatedSym" type="INT"/>
<field number="148" name="Headline" type="STRING"/>
<field number="149" name="URLLink" type="STRING"/>
<field number="150" name="ExecType" type="CHAR"><value enum="0"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="A"/><value enum="B"/><value enum="C"/><value enum="D"/><value enum="E"/><value enum="1"/><value enum="2"/></field>
<field number="151" name="LeavesQty" type="QTY"/>
<field number="152" name="CashOrderQty" type="QTY"/>
<field number="155" name="SettlCurrFxRate" type="FLOAT"/>
<field number="156" name="SettlCurrFxRateCalc" type="CHAR"/>
<field number="167" name="SecurityType" type="STRING"><value enum="USTB"/><value enum="CORP"/><value enum="CPP"/><value enum="CB"/><value enum="FOR"/><value enum="FUT"/><value enum="OPT"/><value enum="CS"/><value enum="PS"/><value enum="BA"/><value enum="CD"/><value enum="CP"/><value enum="TD"/><value enum="CMO"/><value enum="IET"/><value enum="MIO"/><value enum="MPO"/><value enum="MPP"/><value enum="MPT"/><value enum="WAR"/><value enum="MF"/><value enum="NONE"/><value enum="?"/><value enum="FHA"/><value enum="FHL"/><value enum="FN"/><value enum="GN"/><value enum="GOVT"/><value enum="MUNI"/><value enum="RP"/><value enum="RVRP"/><value enum="SL"/><value enum="ZOO"/></field>
<field number="168" name="EffectiveTime" type="UTCTIMESTAMP"/>
<field number="188" name="BidSpotRate" type="PRICE"/>
<field number="189" name="BidForwardPoints" type="PRICEOFFSET"/>
<field number="190" name="OfferSpotRate" type="PRICE"/>
<field number="191" name="OfferForwardPoints" type="PRICEOFFSET"/>
<field number="192" name="OrderQty2" type="QTY"/>
<field number="193" name="SettlDate2" type="LOCALMKTDATE"/>
<field number="194" name="LastSpotRate" type="PRICE"/>
<field number="195" name="LastForwardPoints" type="PRICEOFFSET"/>
<field number="198" name="SecondaryOrderID" type="STRING"/>
<field number="199" name="NoIOIQualifiers" type="INT"/>
<field number="200" name="MaturityMonthYear" type="MONTHYEAR"/>
<field number="201" name="PutOrCall" type="INT"><value enum="0"/><value enum="1"/></field>
<field number="202" name="StrikePrice" type="PRICE"/>
<field number="203" name="CoveredOrUncovered" type="INT"><value enum="0"/><value enum="1"/></field>
<field number="204" name="CustomerOrFirm" type="INT"><value enum="0"/><value enum="1"/></field>
<field number="205" name="MaturityDay" type="DAYOFMONTH"/>
<field number="206" name="OptAttribute" type="CHAR"/>
<field number="207" name="SecurityExchange" type="EXCHANGE"/>
<field number="210" name="MaxShow" type="QTY"/>
<field number="211" name="PegOffsetValue" type="PRICEOFFSET"/>
<field number="212" name="XmlDataLen" type="LENGTH"/>
<field number="213" name="XmlData" type="DATA"/>
<field number="215" name="NoRoutingIDs" type="INT"/>
<field number="216" name="RoutingType" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/></field>
<field number="217" name="RoutingID" type="STRING"/>
<field number="218" name="Spread" type="PRICEOFFSET"/>
<field number="219" name="Benchmark" type="CHAR"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/></field>
<field number="223" name="CouponRate" type="FLOAT"/>
<field number="231" name="ContractMultiplier" type="FLOAT"/>
<field number="262" name="MDReqID" type="STRING"/>
<field number="263" name="SubscriptionRequestType" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/></field>
<field number="264" name="MarketDepth" type="INT"/>
<field number="265" name="MDUpdateType" type="INT"><value enum="0"/><value enum="1"/></field>
<field number="266" name="AggregatedBook" type="BOOLEAN"/>
<field number="267" name="NoMDEntryTypes" type="INT"/>
<field number="268" name="NoMDEntries" type="INT"/>
<field number="269" name="MDEntryType" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/></field>
<field number="270" name="MDEntryPx" type="PRICE"/>
<field number="271" name="MDEntrySize" type="QTY"/>
<field number="272" name="MDEntryDate" type="UTCDATE"/>
<field number="273" name="MDEntryTime" type="UTCTIMEONLY"/>
<field number="274" name="TickDirection" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/></field>
<field number="275" name="MDMkt" type="EXCHANGE"/>
<field number="276" name="QuoteCondition" type="MULTIPLEVALUESTRING"><value enum="A"/><value enum="B"/><value enum="C"/><value enum="D"/><value enum="E"/><value enum="F"/><value enum="G"/><value enum="H"/><value enum="I"/></field>
<field number="277" name="TradeCondition" type="MULTIPLEVALUESTRING"><value enum="A"/><value enum="B"/><value enum="C"/><value enum="D"/><value enum="E"/><value enum="F"/><value enum="G"/><value enum="H"/><value enum="I"/><value enum="J"/><value enum="K"/><value enum="L"/><value enum="M"/><value enum="N"/></field>
<field number="278" name="MDEntryID" type="STRING"/>
<field number="279" name="MDUpdateAction" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/></field>
<field number="280" name="MDEntryRefID" type="STRING"/>
<field number="281" name="MDReqRejReason" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/></field>
<field number="282" name="MDEntryOriginator" type="STRING"/>
<field number="283" name="LocationID" type="STRING"/>
<field number="284" name="DeskID" type="STRING"/>
<field number="285" name="DeleteReason" type="CHAR"><value enum="0"/><value enum="1"/></field>
<field number="286" name="OpenCloseSettlFlag" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/></field>
<field number="287" name="SellerDays" type="INT"/>
<field number="288" name="MDEntryBuyer" type="STRING"/>
<field number="289" name="MDEntrySeller" type="STRING"/>
<field number="290" name="MDEntryPositionNo" type="INT"/>
<field number="291" name="FinancialStatus" type="CHAR"><value enum="1"/></field>
<field number="292" name="CorporateAction" type="CHAR"><value enum="A"/><value enum="B"/><value enum="C"/><value enum="D"/><value enum="E"/></field>
<field number="295" name="NoQuoteEntries" type="INT"/>
<field number="298" name="QuoteCancelType" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/></field>
<field number="299" name="QuoteEntryID" type="STRING"/>
<field number="301" name="QuoteResponseLevel" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/></field>
<field number="303" name="QuoteRequestType" type="INT"><value enum="1"/><value enum="2"/></field>
<field number="305" name="UnderlyingSecurityIDSource" type="STRING"/>
<field number="306" name="UnderlyingIssuer" type="STRING"/>
<field number="307" name="UnderlyingSecurityDesc" type="STRING"/>
<field number="308" name="UnderlyingSecurityExchange" type="EXCHANGE"/>
<field number="309" name="UnderlyingSecurityID" type="STRING"/>
<field number="310" name="UnderlyingSecurityType" type="STRING"/>
<field number="311" name="UnderlyingSymbol" type="STRING"/>
<field number="312" name="UnderlyingSymbolSfx" type="STRING"/>
<field number="313" name="UnderlyingMaturityMonthYear" type="MONTHYEAR"/>
<field number="314" name="UnderlyingMaturityDay" type="DAYOFMONTH"/>
<field number="315" name="UnderlyingPutOrCall" type="INT"/>
<field number="316" name="UnderlyingStrikePrice" type="PRICE"/>
<field number="317" name="UnderlyingOptAttribute" type="CHAR"/>
<field number="318" name="UnderlyingCurrency" type="CURRENCY"/>
<field number="319" name="RatioQty" type="QTY"/>
<field number="320" name="SecurityReqID" type="STRING"/>
<field number="321" name="SecurityRequestType" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/></field>
<field number="322" name="SecurityResponseID" type="STRING"/>
<field number="323" name="SecurityResponseType" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/></field>
<field number="324" name="SecurityStatusReqID" type="STRING"/>
<field number="325" name="UnsolicitedIndicator" type="BOOLEAN"/>
<field number="326" name="SecurityTradingStatus" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="10"/><value enum="12"/><value enum="13"/><value enum="14"/><value enum="15"/><value enum="16"/><value enum="17"/><value enum="18"/><value enum="19"/><value enum="20"/></field>
<field number="327" name="HaltReasonInt" type="CHAR"><value enum="I"/><value enum="X"/><value enum="P"/><value enum="D"/><value enum="E"/><value enum="M"/></field>
<field number="328" name="InViewOfCommon" type="BOOLEAN"/>
<field number="329" name="DueToRelated" type="BOOLEAN"/>
<field number="330" name="BuyVolume" type="QTY"/>
<field number="331" name="SellVolume" type="QTY"/>
<field number="332" name="HighPx" type="PRICE"/>
<field number="333" name="LowPx" type="PRICE"/>
<field number="334" name="Adjustment" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/></field>
<field number="335" name="TradSesReqID" type="STRING"/>
<field number="336" name="TradingSessionID" type="STRING"/>
<field number="337" name="ContraTrader" type="STRING"/>
<field number="338" name="TradSesMethod" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/></field>
<field number="339" name="TradSesMode" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/></field>
<field number="340" name="TradSesStatus" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/></field>
<field number="341" name="TradSesStartTime" type="UTCTIMESTAMP"/>
<field number="342" name="TradSesOpenTime" type="UTCTIMESTAMP"/>
<field number="343" name="TradSesPreCloseTime" type="UTCTIMESTAMP"/>
<field number="344" name="TradSesCloseTime" type="UTCTIMESTAMP"/>
<field number="345" name="TradSesEndTime" type="UTCTIMESTAMP"/>
<field number="346" name="NumberOfOrders" type="INT"/>
<field number="347" name="MessageEncoding" type="STRING"><value enum="ISO-2022-JP"/><value enum="EUC-JP"/><value enum="Shift_JIS"/><value enum="UTF-8"/></field>
<field number="348" name="EncodedIssuerLen" type="LENGTH"/>
<field number="349" name="EncodedIssuer" type="DATA"/>
<field number="350" name="EncodedSecurityDescLen" type="LENGTH"/>
<field number="351" name="EncodedSecurityDesc" type="DATA"/>
<field number="354" name="EncodedTextLen" type="LENGTH"/>
<field number="355" name="EncodedText" type="DATA"/>
<field number="358" name="EncodedHeadlineLen" type="LENGTH"/>
<field number="359" name="EncodedHeadline" type="DATA"/>
<field number="362" name="EncodedUnderlyingIssuerLen" type="LENGTH"/>
<field number="363" name="EncodedUnderlyingIssuer" type="DATA"/>
<field number="364" name="EncodedUnderlyingSecurityDescLen" type="LENGTH"/>
<field number="365" name="EncodedUnderlyingSecurityDesc" type="DATA"/>
<field number="369" name="LastMsgSeqNumProcessed" type="INT"/>
<field number="370" name="OnBehalfOfSendingTime" type="UTCTIMESTAMP"/>
<field number="371" name="RefTagID" type="INT"/>
<field number="372" name="RefMsgType" type="STRING"/>
<field number="373" name="SessionRejectReason" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="10"/><value enum="11"/></field>
<field number="375" name="ContraBroker" type="STRING"/>
<field number="376" name="ComplianceID" type="STRING"/>
<field number="377" name="SolicitedFlag" type="BOOLEAN"/>
<field number="378" name="ExecRestatementReason" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/></field>
<field number="379" name="BusinessRejectRefID" type="STRING"/>
<field number="380" name="BusinessRejectReason" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/></field>
<field number="381" name="GrossTradeAmt" type="AMT"/>
<field number="382" name="NoContraBrokers" type="INT"/>
<field number="383" name="MaxMessageSize" type="INT"/>
<field number="384" name="NoMsgTypes" type="INT"/>
<field number="385" name="MsgDirection" type="CHAR"><value enum="R"/><value enum="S"/></field>
<field number="386" name="NoTradingSessions" type="INT"/>
<field number="387" name="TotalVolumeTraded" type="QTY"/>
<field number="388" name="DiscretionInst" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/></field>
<field number="389" name="DiscretionOffsetValue" type="PRICEOFFSET"/>
<field number="393" name="TotNoRelatedSym" type="INT"/>
<field number="424" name="DayOrderQty" type="QTY"/>
<field number="425" name="DayCumQty" type="QTY"/>
<field number="426" name="DayAvgPx" type="PRICE"/>
<field number="427" name="GTBookingInst" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/></field>
<field number="432" name="ExpireDate" type="LOCALMKTDATE"/>
<field number="434" name="CxlRejResponseTo" type="CHAR"><value enum="1"/><value enum="2"/></field>
<field number="435" name="UnderlyingCouponRate" type="FLOAT"/>
<field number="436" name="UnderlyingContractMultiplier" type="FLOAT"/>
<field number="437" name="ContraTradeQty" type="QTY"/>
<field number="438" name="ContraTradeTime" type="UTCTIMESTAMP"/>
<field number="439" name="ClearingFirm" type="STRING"/>
<field number="440" name="ClearingAccount" type="STRING"/>
<field number="442" name="MultiLegReportingType" type="CHAR"><value enum="1"/><value enum="2"/><value enum="3"/></field>
<field number="528" name="OrderCapacity" type="CHAR"><value enum="A"/><value enum="G"/><value enum="I"/><value enum="P"/><value enum="R"/><value enum="W"/></field>
<field number="553" name="Username" type="STRING"/>
<field number="554" name="Password" type="STRING"/>
<field number="925" name="NewPassword" type="STRING"/>
<field number="1138" name="DisplayQty" type="QTY"/>
<field number="1724" name="OrderOrigination" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/></field>
</fields>
</fix>
