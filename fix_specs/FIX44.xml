<!-- Written by scripts/generate-dictionaries from venue/fix/dictionary/*.txt. Do not edit. -->
<fix type="FIX" major="4" minor="4" servicepack="0">
<header><field name="BeginString" required="Y"/><field name="BodyLength" required="Y"/><field name="MsgType" required="Y"/><field name="SenderCompID" required="Y"/><field name="TargetCompID" required="Y"/><field name="OnBehalfOfCompID" required="N"/><field name="DeliverToCompID" required="N"/><field name="SecureDataLen" required="N"/><field name="SecureData" required="N"/><field name="MsgSeqNum" required="Y"/><field name="SenderSubID" required="N"/><field name="SenderLocationID" required="N"/><field name="TargetSubID" required="N"/><field name="TargetLocationID" required="N"/><field name="OnBehalfOfSubID" required="N"/><field name="OnBehalfOfLocationID" required="N"/><field name="DeliverToSubID" required="N"/><field name="DeliverToLocationID" required="N"/><field name="PossDupFlag" required="N"/><field name="PossResend" required="N"/><field name="SendingTime" required="Y"/><field name="OrigSendingTime" required="N"/><field name="XmlDataLen" required="N"/><field name="XmlData" required="N"/><field name="MessageEncoding" required="N"/><field name="LastMsgSeqNumProcessed" required="N"/><group name="NoHops" required="N"><field name="HopCompID" required="N"/><field name="HopSendingTime" required="N"/><field name="HopRefID" required="N"/></group></header>
<trailer><field name="SignatureLength" required="N"/><field name="Signature" required="N"/><field name="CheckSum" required="Y"/></trailer>
<messages>
<message name="Heartbeat" msgtype="0" msgcat="admin"><field name="TestReqID" required="N"/></message>
<message name="TestRequest" msgtype="1" msgcat="admin"><field name="TestReqID" required="Y"/></message>
<message name="ResendRequest" msgtype="2" msgcat="admin"><field name="BeginSeqNo" required="Y"/><field name="EndSeqNo" required="Y"/></message>
<message name="Reject" msgtype="3" msgcat="admin"><field name="RefSeqNum" required="Y"/><field name="RefTagID" required="N"/><field name="RefMsgType" required="N"/><field name="SessionRejectReason" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="SequenceReset" msgtype="4" msgcat="admin"><field name="GapFillFlag" required="N"/><field name="NewSeqNo" required="Y"/></message>
<message name="Logout" msgtype="5" msgcat="admin"><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="Logon" msgtype="A" msgcat="admin"><field name="EncryptMethod" required="Y"/><field name="HeartBtInt" required="Y"/><field name="RawDataLength" required="N"/><field name="RawData" required="N"/><field name="ResetSeqNumFlag" required="N"/><field name="NextExpectedMsgSeqNum" required="N"/><field name="MaxMessageSize" required="N"/><group name="NoMsgTypes" required="N"><field name="RefMsgType" required="N"/><field name="MsgDirection" required="N"/></group><field name="TestMessageIndicator" required="N"/><field name="Username" required="N"/><field name="Password" required="N"/><field name="NewPassword" required="N"/></message>
<message name="NewOrderSingle" msgtype="D" msgcat="app"><field name="ClOrdID" required="Y"/><field name="SecondaryClOrdID" required="N"/><field name="ClOrdLinkID" required="N"/><component name="Parties" required="N"/><field name="TradeOriginationDate" required="N"/><field name="TradeDate" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><field name="DayBookingInst" required="N"/><field name="BookingUnit" required="N"/><field name="PreallocMethod" required="N"/><field name="AllocID" required="N"/><component name="PreAllocGrp" required="N"/><field name="SettlType" required="N"/><field name="SettlDate" required="N"/><field name="CashMargin" required="N"/><field name="ClearingFeeIndicator" required="N"/><field name="HandlInst" required="N"/><field name="ExecInst" required="N"/><field name="MinQty" required="N"/><field name="MaxFloor" required="N"/><field name="ExDestination" required="N"/><component name="TrdgSesGrp" required="N"/><field name="ProcessCode" required="N"/><component name="Instrument" required="Y"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><field name="PrevClosePx" required="N"/><field name="Side" required="Y"/><field name="LocateReqd" required="N"/><field name="TransactTime" required="Y"/><component name="Stipulations" required="N"/><field name="QtyType" required="N"/><component name="OrderQtyData" required="Y"/><field name="OrdType" required="Y"/><field name="PriceType" required="N"/><field name="Price" required="N"/><field name="StopPx" required="N"/><component name="SpreadOrBenchmarkCurveData" required="N"/><component name="YieldData" required="N"/><field name="Currency" required="N"/><field name="ComplianceID" required="N"/><field name="SolicitedFlag" required="N"/><field name="IOIID" required="N"/><field name="QuoteID" required="N"/><field name="TimeInForce" required="N"/><field name="EffectiveTime" required="N"/><field name="ExpireDate" required="N"/><field name="ExpireTime" required="N"/><field name="GTBookingInst" required="N"/><component name="CommissionData" required="N"/><field name="OrderCapacity" required="N"/><field name="OrderRestrictions" required="N"/><field name="CustOrderCapacity" required="N"/><field name="ForexReq" required="N"/><field name="SettlCurrency" required="N"/><field name="BookingType" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="SettlDate2" required="N"/><field name="OrderQty2" required="N"/><field name="Price2" required="N"/><field name="PositionEffect" required="N"/><field name="CoveredOrUncovered" required="N"/><field name="MaxShow" required="N"/><component name="PegInstructions" required="N"/><component name="DiscretionInstructions" required="N"/><field name="TargetStrategy" required="N"/><field name="TargetStrategyParameters" required="N"/><field name="ParticipationRate" required="N"/><field name="CancellationRights" required="N"/><field name="MoneyLaunderingStatus" required="N"/><field name="RegistID" required="N"/><field name="Designation" required="N"/><field name="OrderOrigination" required="N"/><field name="DisplayQty" required="N"/></message>
<message name="OrderCancelReplaceRequest" msgtype="G" msgcat="app"><field name="OrderID" required="N"/><component name="Parties" required="N"/><field name="TradeOriginationDate" required="N"/><field name="TradeDate" required="N"/><field name="OrigClOrdID" required="N"/><field name="ClOrdID" required="Y"/><field name="SecondaryClOrdID" required="N"/><field name="ClOrdLinkID" required="N"/><field name="ListID" required="N"/><field name="OrigOrdModTime" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><field name="DayBookingInst" required="N"/><field name="BookingUnit" required="N"/><field name="PreallocMethod" required="N"/><field name="AllocID" required="N"/><component name="PreAllocGrp" required="N"/><field name="SettlType" required="N"/><field name="SettlDate" required="N"/><field name="CashMargin" required="N"/><field name="ClearingFeeIndicator" required="N"/><field name="HandlInst" required="N"/><field name="ExecInst" required="N"/><field name="MinQty" required="N"/><field name="MaxFloor" required="N"/><field name="ExDestination" required="N"/><component name="TrdgSesGrp" required="N"/><component name="Instrument" required="Y"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><field name="Side" required="N"/><field name="TransactTime" required="N"/><field name="QtyType" required="N"/><component name="OrderQtyData" required="Y"/><field name="OrdType" required="N"/><field name="PriceType" required="N"/><field name="Price" required="N"/><field name="StopPx" required="N"/><component name="SpreadOrBenchmarkCurveData" required="N"/><component name="YieldData" required="N"/><component name="PegInstructions" required="N"/><component name="DiscretionInstructions" required="N"/><field name="TargetStrategy" required="N"/><field name="TargetStrategyParameters" required="N"/><field name="ParticipationRate" required="N"/><field name="ComplianceID" required="N"/><field name="SolicitedFlag" required="N"/><field name="Currency" required="N"/><field name="TimeInForce" required="N"/><field name="EffectiveTime" required="N"/><field name="ExpireDate" required="N"/><field name="ExpireTime" required="N"/><field name="GTBookingInst" required="N"/><component name="CommissionData" required="N"/><field name="OrderCapacity" required="N"/><field name="OrderRestrictions" required="N"/><field name="CustOrderCapacity" required="N"/><field name="ForexReq" required="N"/><field name="SettlCurrency" required="N"/><field name="BookingType" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="SettlDate2" required="N"/><field name="OrderQty2" required="N"/><field name="Price2" required="N"/><field name="PositionEffect" required="N"/><field name="CoveredOrUncovered" required="N"/><field name="MaxShow" required="N"/><field name="LocateReqd" required="N"/><field name="CancellationRights" required="N"/><field name="MoneyLaunderingStatus" required="N"/><field name="RegistID" required="N"/><field name="Designation" required="N"/><field name="OrderOrigination" required="N"/><field name="DisplayQty" required="N"/></message>
<message name="OrderCancelRequest" msgtype="F" msgcat="app"><field name="OrigClOrdID" required="N"/><field name="OrderID" required="N"/><field name="ClOrdID" required="Y"/><field name="SecondaryClOrdID" required="N"/><field name="ClOrdLinkID" required="N"/><field name="ListID" required="N"/><field name="OrigOrdModTime" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><component name="Parties" required="N"/><component name="Instrument" required="Y"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><field name="Side" required="N"/><field name="TransactTime" required="N"/><component name="OrderQtyData" required="Y"/><field name="ComplianceID" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="OrderStatusRequest" msgtype="H" msgcat="app"><field name="OrderID" required="N"/><field name="ClOrdID" required="N"/><field name="SecondaryClOrdID" required="N"/><field name="ClOrdLinkID" required="N"/><component name="Parties" required="N"/><field name="OrdStatusReqID" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><component name="Instrument" required="Y"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><field name="Side" required="N"/></message>
<message name="ExecutionReport" msgtype="8" msgcat="app"><field name="OrderID" required="Y"/><field name="SecondaryOrderID" required="N"/><field name="SecondaryClOrdID" required="N"/><field name="SecondaryExecID" required="N"/><field name="ClOrdID" required="N"/><field name="OrigClOrdID" required="N"/><field name="ClOrdLinkID" required="N"/><field name="QuoteRespID" required="N"/><field name="OrdStatusReqID" required="N"/><field name="MassStatusReqID" required="N"/><field name="TotNumReports" required="N"/><field name="LastRptRequested" required="N"/><component name="Parties" required="N"/><field name="TradeOriginationDate" required="N"/><group name="NoContraBrokers" required="N"><field name="ContraBroker" required="N"/><field name="ContraTrader" required="N"/><field name="ContraTradeQty" required="N"/><field name="ContraTradeTime" required="N"/><field name="ContraLegRefID" required="N"/></group><field name="ListID" required="N"/><field name="CrossID" required="N"/><field name="OrigCrossID" required="N"/><field name="CrossType" required="N"/><field name="ExecID" required="Y"/><field name="ExecRefID" required="N"/><field name="ExecType" required="Y"/><field name="OrdStatus" required="Y"/><field name="WorkingIndicator" required="N"/><field name="OrdRejReason" required="N"/><field name="ExecRestatementReason" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><field name="DayBookingInst" required="N"/><field name="BookingUnit" required="N"/><field name="PreallocMethod" required="N"/><field name="SettlType" required="N"/><field name="SettlDate" required="N"/><field name="CashMargin" required="N"/><field name="ClearingFeeIndicator" required="N"/><component name="Instrument" required="Y"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><field name="Side" required="Y"/><component name="Stipulations" required="N"/><field name="QtyType" required="N"/><component name="OrderQtyData" required="N"/><field name="OrdType" required="N"/><field name="PriceType" required="N"/><field name="Price" required="N"/><field name="StopPx" required="N"/><component name="PegInstructions" required="N"/><component name="DiscretionInstructions" required="N"/><field name="PeggedPrice" required="N"/><field name="DiscretionPrice" required="N"/><field name="TargetStrategy" required="N"/><field name="TargetStrategyParameters" required="N"/><field name="ParticipationRate" required="N"/><field name="TargetStrategyPerformance" required="N"/><field name="Currency" required="N"/><field name="ComplianceID" required="N"/><field name="SolicitedFlag" required="N"/><field name="TimeInForce" required="N"/><field name="EffectiveTime" required="N"/><field name="ExpireDate" required="N"/><field name="ExpireTime" required="N"/><field name="ExecInst" required="N"/><field name="OrderCapacity" required="N"/><field name="OrderRestrictions" required="N"/><field name="CustOrderCapacity" required="N"/><field name="LastQty" required="N"/><field name="UnderlyingLastQty" required="N"/><field name="LastPx" required="N"/><field name="UnderlyingLastPx" required="N"/><field name="LastParPx" required="N"/><field name="LastSpotRate" required="N"/><field name="LastForwardPoints" required="N"/><field name="LastMkt" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="TimeBracket" required="N"/><field name="LastCapacity" required="N"/><field name="LeavesQty" required="Y"/><field name="CumQty" required="Y"/><field name="AvgPx" required="Y"/><field name="DayOrderQty" required="N"/><field name="DayCumQty" required="N"/><field name="DayAvgPx" required="N"/><field name="GTBookingInst" required="N"/><field name="TradeDate" required="N"/><field name="TransactTime" required="N"/><field name="ReportToExch" required="N"/><component name="CommissionData" required="N"/><component name="SpreadOrBenchmarkCurveData" required="N"/><component name="YieldData" required="N"/><field name="GrossTradeAmt" required="N"/><field name="NumDaysInterest" required="N"/><field name="ExDate" required="N"/><field name="AccruedInterestRate" required="N"/><field name="AccruedInterestAmt" required="N"/><field name="InterestAtMaturity" required="N"/><field name="EndAccruedInterestAmt" required="N"/><field name="StartCash" required="N"/><field name="EndCash" required="N"/><field name="TradedFlatSwitch" required="N"/><field name="BasisFeatureDate" required="N"/><field name="BasisFeaturePrice" required="N"/><field name="Concession" required="N"/><field name="TotalTakedown" required="N"/><field name="NetMoney" required="N"/><field name="SettlCurrAmt" required="N"/><field name="SettlCurrency" required="N"/><field name="SettlCurrFxRate" required="N"/><field name="SettlCurrFxRateCalc" required="N"/><field name="HandlInst" required="N"/><field name="MinQty" required="N"/><field name="MaxFloor" required="N"/><field name="PositionEffect" required="N"/><field name="MaxShow" required="N"/><field name="BookingType" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="SettlDate2" required="N"/><field name="OrderQty2" required="N"/><field name="LastForwardPoints2" required="N"/><field name="MultiLegReportingType" required="N"/><field name="CancellationRights" required="N"/><field name="MoneyLaunderingStatus" required="N"/><field name="RegistID" required="N"/><field name="Designation" required="N"/><field name="TransBkdTime" required="N"/><field name="ExecValuationPoint" required="N"/><field name="ExecPriceType" required="N"/><field name="ExecPriceAdjustment" required="N"/><field name="PriorityIndicator" required="N"/><field name="PriceImprovement" required="N"/><field name="LastLiquidityInd" required="N"/><component name="ContAmtGrp" required="N"/><group name="NoLegs" required="N"><component name="InstrumentLeg" required="N"/><field name="LegQty" required="N"/><field name="LegSwapType" required="N"/><component name="LegStipulations" required="N"/><field name="LegPositionEffect" required="N"/><field name="LegCoveredOrUncovered" required="N"/><component name="NestedParties" required="N"/><field name="LegRefID" required="N"/><field name="LegPrice" required="N"/><field name="LegSettlType" required="N"/><field name="LegSettlDate" required="N"/><field name="LegLastPx" required="N"/></group><field name="CopyMsgIndicator" required="N"/><component name="MiscFeesGrp" required="N"/></message>
<message name="OrderCancelReject" msgtype="9" msgcat="app"><field name="OrderID" required="Y"/><field name="SecondaryOrderID" required="N"/><field name="SecondaryClOrdID" required="N"/><field name="ClOrdID" required="Y"/><field name="ClOrdLinkID" required="N"/><field name="OrigClOrdID" required="Y"/><field name="OrdStatus" required="Y"/><field name="WorkingIndicator" required="N"/><field name="OrigOrdModTime" required="N"/><field name="ListID" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><field name="TradeOriginationDate" required="N"/><field name="TradeDate" required="N"/><field name="TransactTime" required="N"/><field name="CxlRejResponseTo" required="Y"/><field name="CxlRejReason" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="DontKnowTrade" msgtype="Q" msgcat="app"><field name="OrderID" required="Y"/><field name="SecondaryOrderID" required="N"/><field name="ExecID" required="Y"/><field name="DKReason" required="Y"/><component name="Instrument" required="Y"/><component name="UndInstrmtGrp" required="N"/><component name="InstrmtLegGrp" required="N"/><field name="Side" required="Y"/><component name="OrderQtyData" required="Y"/><field name="LastQty" required="N"/><field name="LastPx" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="BusinessMessageReject" msgtype="j" msgcat="app"><field name="RefSeqNum" required="N"/><field name="RefMsgType" required="Y"/><field name="BusinessRejectRefID" required="N"/><field name="BusinessRejectReason" required="Y"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="OrderMassCancelRequest" msgtype="q" msgcat="app"><field name="ClOrdID" required="Y"/><field name="SecondaryClOrdID" required="N"/><field name="MassCancelRequestType" required="Y"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><component name="Instrument" required="N"/><component name="UnderlyingInstrument" required="N"/><field name="Side" required="N"/><field name="TransactTime" required="Y"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="OrderMassCancelReport" msgtype="r" msgcat="app"><field name="ClOrdID" required="N"/><field name="SecondaryClOrdID" required="N"/><field name="OrderID" required="Y"/><field name="SecondaryOrderID" required="N"/><field name="MassCancelRequestType" required="Y"/><field name="MassCancelResponse" required="Y"/><field name="MassCancelRejectReason" required="N"/><field name="TotalAffectedOrders" required="N"/><group name="NoAffectedOrders" required="N"><field name="OrigClOrdID" required="N"/><field name="AffectedOrderID" required="N"/><field name="AffectedSecondaryOrderID" required="N"/></group><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><component name="Instrument" required="N"/><component name="UnderlyingInstrument" required="N"/><field name="Side" required="N"/><field name="TransactTime" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="OrderMassStatusRequest" msgtype="AF" msgcat="app"><field name="MassStatusReqID" required="Y"/><field name="MassStatusReqType" required="Y"/><component name="Parties" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><component name="Instrument" required="N"/><component name="UnderlyingInstrument" required="N"/><field name="Side" required="N"/></message>
<message name="TradeCaptureReportRequest" msgtype="AD" msgcat="app"><field name="TradeRequestID" required="Y"/><field name="TradeRequestType" required="Y"/><field name="SubscriptionRequestType" required="N"/><field name="TradeReportID" required="N"/><field name="SecondaryTradeReportID" required="N"/><field name="ExecID" required="N"/><field name="ExecType" required="N"/><field name="OrderID" required="N"/><field name="ClOrdID" required="N"/><field name="MatchStatus" required="N"/><field name="TrdType" required="N"/><field name="TrdSubType" required="N"/><field name="TransferReason" required="N"/><field name="SecondaryTrdType" required="N"/><field name="TradeLinkID" required="N"/><field name="TrdMatchID" required="N"/><component name="Parties" required="N"/><component name="Instrument" required="N"/><component name="InstrumentExtension" required="N"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><component name="InstrmtLegGrp" required="N"/><group name="NoDates" required="N"><field name="TradeDate" required="N"/><field name="TransactTime" required="N"/></group><field name="ClearingBusinessDate" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="TimeBracket" required="N"/><field name="Side" required="N"/><field name="MultiLegReportingType" required="N"/><field name="TradeInputSource" required="N"/><field name="TradeInputDevice" required="N"/><field name="ResponseTransportType" required="N"/><field name="ResponseDestination" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="TradeCaptureReportRequestAck" msgtype="AQ" msgcat="app"><field name="TradeRequestID" required="Y"/><field name="TradeRequestType" required="Y"/><field name="SubscriptionRequestType" required="N"/><field name="TotNumTradeReports" required="N"/><field name="TradeRequestResult" required="Y"/><field name="TradeRequestStatus" required="Y"/><component name="Instrument" required="Y"/><component name="UndInstrmtGrp" required="N"/><component name="InstrmtLegGrp" required="N"/><field name="MultiLegReportingType" required="N"/><field name="ResponseTransportType" required="N"/><field name="ResponseDestination" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="TradeCaptureReport" msgtype="AE" msgcat="app"><field name="TradeReportID" required="Y"/><field name="TradeReportTransType" required="N"/><field name="TradeReportType" required="N"/><field name="TradeRequestID" required="N"/><field name="TrdType" required="N"/><field name="TrdSubType" required="N"/><field name="SecondaryTrdType" required="N"/><field name="TransferReason" required="N"/><field name="ExecType" required="N"/><field name="TotNumTradeReports" required="N"/><field name="LastRptRequested" required="N"/><field name="UnsolicitedIndicator" required="N"/><field name="SubscriptionRequestType" required="N"/><field name="TradeReportRefID" required="N"/><field name="SecondaryTradeReportRefID" required="N"/><field name="SecondaryTradeReportID" required="N"/><field name="TradeLinkID" required="N"/><field name="TrdMatchID" required="N"/><field name="ExecID" required="N"/><field name="OrdStatus" required="N"/><field name="SecondaryExecID" required="N"/><field name="ExecRestatementReason" required="N"/><field name="PreviouslyReported" required="Y"/><field name="PriceType" required="N"/><component name="Instrument" required="Y"/><component name="FinancingDetails" required="N"/><component name="OrderQtyData" required="N"/><field name="QtyType" required="N"/><component name="YieldData" required="N"/><component name="UndInstrmtGrp" required="N"/><field name="UnderlyingTradingSessionID" required="N"/><field name="UnderlyingTradingSessionSubID" required="N"/><field name="LastQty" required="Y"/><field name="LastPx" required="Y"/><field name="LastParPx" required="N"/><field name="LastSpotRate" required="N"/><field name="LastForwardPoints" required="N"/><field name="LastMkt" required="N"/><field name="TradeDate" required="Y"/><field name="ClearingBusinessDate" required="N"/><field name="AvgPx" required="N"/><component name="SpreadOrBenchmarkCurveData" required="N"/><field name="AvgPxIndicator" required="N"/><group name="NoPosAmt" required="N"><field name="PosAmtType" required="N"/><field name="PosAmt" required="N"/></group><field name="MultiLegReportingType" required="N"/><field name="TradeLegRefID" required="N"/><component name="TrdInstrmtLegGrp" required="N"/><field name="TransactTime" required="Y"/><component name="TrdRegTimestamps" required="N"/><field name="SettlType" required="N"/><field name="SettlDate" required="N"/><field name="MatchStatus" required="N"/><field name="MatchType" required="N"/><group name="NoSides" required="Y"><field name="Side" required="Y"/><field name="OrderID" required="N"/><field name="SecondaryOrderID" required="N"/><field name="ClOrdID" required="N"/><field name="SecondaryClOrdID" required="N"/><field name="ListID" required="N"/><component name="Parties" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><field name="ProcessCode" required="N"/><field name="OddLot" required="N"/><group name="NoClearingInstructions" required="N"><field name="ClearingInstruction" required="N"/></group><field name="TradeInputSource" required="N"/><field name="TradeInputDevice" required="N"/><field name="OrderInputDevice" required="N"/><field name="Currency" required="N"/><field name="ComplianceID" required="N"/><field name="SolicitedFlag" required="N"/><field name="OrderCapacity" required="N"/><field name="OrderRestrictions" required="N"/><field name="CustOrderCapacity" required="N"/><field name="OrdType" required="N"/><field name="ExecInst" required="N"/><field name="TransBkdTime" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="TimeBracket" required="N"/><component name="CommissionData" required="N"/><field name="GrossTradeAmt" required="N"/><field name="NumDaysInterest" required="N"/><field name="ExDate" required="N"/><field name="AccruedInterestRate" required="N"/><field name="AccruedInterestAmt" required="N"/><field name="InterestAtMaturity" required="N"/><field name="EndAccruedInterestAmt" required="N"/><field name="StartCash" required="N"/><field name="EndCash" required="N"/><field name="Concession" required="N"/><field name="TotalTakedown" required="N"/><field name="NetMoney" required="N"/><field name="SettlCurrAmt" required="N"/><field name="SettlCurrency" required="N"/><field name="SettlCurrFxRate" required="N"/><field name="SettlCurrFxRateCalc" required="N"/><field name="PositionEffect" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="SideMultiLegReportingType" required="N"/><component name="ContAmtGrp" required="N"/><component name="Stipulations" required="N"/><component name="MiscFeesGrp" required="N"/><field name="ExchangeRule" required="N"/><field name="TradeAllocIndicator" required="N"/><field name="PreallocMethod" required="N"/><field name="AllocID" required="N"/><component name="TrdAllocGrp" required="N"/></group><field name="CopyMsgIndicator" required="N"/><field name="PublishTrdIndicator" required="N"/><field name="ShortSaleReason" required="N"/></message>
<message name="TradeCaptureReportAck" msgtype="AR" msgcat="app"><field name="TradeReportID" required="Y"/><field name="TradeReportTransType" required="N"/><field name="TradeReportType" required="N"/><field name="TrdType" required="N"/><field name="TrdSubType" required="N"/><field name="SecondaryTrdType" required="N"/><field name="TransferReason" required="N"/><field name="ExecType" required="Y"/><field name="TradeReportRefID" required="N"/><field name="SecondaryTradeReportRefID" required="N"/><field name="TrdRptStatus" required="N"/><field name="TradeReportRejectReason" required="N"/><field name="SecondaryTradeReportID" required="N"/><field name="SubscriptionRequestType" required="N"/><field name="TradeLinkID" required="N"/><field name="TrdMatchID" required="N"/><field name="ExecID" required="N"/><field name="SecondaryExecID" required="N"/><component name="Instrument" required="Y"/><field name="TransactTime" required="N"/><component name="TrdRegTimestamps" required="N"/><field name="ResponseTransportType" required="N"/><field name="ResponseDestination" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><component name="TrdInstrmtLegGrp" required="N"/><field name="ClearingFeeIndicator" required="N"/><field name="OrderCapacity" required="N"/><field name="OrderRestrictions" required="N"/><field name="CustOrderCapacity" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><field name="PositionEffect" required="N"/><field name="PreallocMethod" required="N"/><component name="TrdAllocGrp" required="N"/></message>
<message name="MarketDataRequest" msgtype="V" msgcat="app"><field name="MDReqID" required="Y"/><field name="SubscriptionRequestType" required="Y"/><field name="MarketDepth" required="N"/><field name="MDUpdateType" required="N"/><field name="AggregatedBook" required="N"/><field name="OpenCloseSettlFlag" required="N"/><field name="Scope" required="N"/><field name="MDImplicitDelete" required="N"/><group name="NoMDEntryTypes" required="N"><field name="MDEntryType" required="Y"/></group><group name="NoRelatedSym" required="N"><component name="Instrument" required="Y"/><component name="UndInstrmtGrp" required="N"/><component name="InstrmtLegGrp" required="N"/></group><component name="TrdgSesGrp" required="N"/><field name="ApplQueueAction" required="N"/><field name="ApplQueueMax" required="N"/></message>
<message name="MarketDataSnapshotFullRefresh" msgtype="W" msgcat="app"><field name="MDReqID" required="N"/><component name="Instrument" required="Y"/><component name="UndInstrmtGrp" required="N"/><component name="InstrmtLegGrp" required="N"/><field name="FinancialStatus" required="N"/><field name="CorporateAction" required="N"/><field name="NetChgPrevDay" required="N"/><group name="NoMDEntries" required="Y"><field name="MDEntryType" required="Y"/><field name="MDEntryPx" required="N"/><field name="Currency" required="N"/><field name="MDEntrySize" required="N"/><field name="MDEntryDate" required="N"/><field name="MDEntryTime" required="N"/><field name="TickDirection" required="N"/><field name="MDMkt" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="QuoteCondition" required="N"/><field name="TradeCondition" required="N"/><field name="MDEntryOriginator" required="N"/><field name="LocationID" required="N"/><field name="DeskID" required="N"/><field name="OpenCloseSettlFlag" required="N"/><field name="TimeInForce" required="N"/><field name="ExpireDate" required="N"/><field name="ExpireTime" required="N"/><field name="MinQty" required="N"/><field name="ExecInst" required="N"/><field name="SellerDays" required="N"/><field name="OrderID" required="N"/><field name="QuoteEntryID" required="N"/><field name="MDEntryBuyer" required="N"/><field name="MDEntrySeller" required="N"/><field name="NumberOfOrders" required="N"/><field name="MDEntryPositionNo" required="N"/><field name="Scope" required="N"/><field name="PriceDelta" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></group><field name="ApplQueueDepth" required="N"/><field name="ApplQueueResolution" required="N"/></message>
<message name="MarketDataIncrementalRefresh" msgtype="X" msgcat="app"><field name="MDReqID" required="N"/><group name="NoMDEntries" required="Y"><field name="MDUpdateAction" required="Y"/><field name="DeleteReason" required="N"/><field name="MDEntryType" required="N"/><field name="MDEntryID" required="N"/><field name="MDEntryRefID" required="N"/><component name="Instrument" required="N"/><component name="UndInstrmtGrp" required="N"/><component name="InstrmtLegGrp" required="N"/><field name="FinancialStatus" required="N"/><field name="CorporateAction" required="N"/><field name="MDEntryPx" required="N"/><field name="Currency" required="N"/><field name="MDEntrySize" required="N"/><field name="MDEntryDate" required="N"/><field name="MDEntryTime" required="N"/><field name="TickDirection" required="N"/><field name="MDMkt" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="QuoteCondition" required="N"/><field name="TradeCondition" required="N"/><field name="MDEntryOriginator" required="N"/><field name="LocationID" required="N"/><field name="DeskID" required="N"/><field name="OpenCloseSettlFlag" required="N"/><field name="TimeInForce" required="N"/><field name="ExpireDate" required="N"/><field name="ExpireTime" required="N"/><field name="MinQty" required="N"/><field name="ExecInst" required="N"/><field name="SellerDays" required="N"/><field name="OrderID" required="N"/><field name="QuoteEntryID" required="N"/><field name="MDEntryBuyer" required="N"/><field name="MDEntrySeller" required="N"/><field name="NumberOfOrders" required="N"/><field name="MDEntryPositionNo" required="N"/><field name="Scope" required="N"/><field name="PriceDelta" required="N"/><field name="NetChgPrevDay" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></group><field name="ApplQueueDepth" required="N"/><field name="ApplQueueResolution" required="N"/></message>
<message name="MarketDataRequestReject" msgtype="Y" msgcat="app"><field name="MDReqID" required="Y"/><field name="MDReqRejReason" required="N"/><group name="NoAltMDSource" required="N"><field name="AltMDSourceID" required="N"/></group><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="SecurityListRequest" msgtype="x" msgcat="app"><field name="SecurityReqID" required="Y"/><field name="SecurityListRequestType" required="Y"/><component name="Instrument" required="N"/><component name="InstrumentExtension" required="N"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><component name="InstrmtLegGrp" required="N"/><field name="Currency" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="SubscriptionRequestType" required="N"/></message>
<message name="SecurityList" msgtype="y" msgcat="app"><field name="SecurityReqID" required="Y"/><field name="SecurityResponseID" required="Y"/><field name="SecurityRequestResult" required="Y"/><field name="TotNoRelatedSym" required="N"/><field name="LastFragment" required="N"/><group name="NoRelatedSym" required="N"><component name="Instrument" required="N"/><component name="InstrumentExtension" required="N"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><field name="Currency" required="N"/><component name="Stipulations" required="N"/><group name="NoLegs" required="N"><component name="InstrumentLeg" required="N"/><field name="LegSwapType" required="N"/><field name="LegSettlType" required="N"/><component name="LegStipulations" required="N"/><component name="LegBenchmarkCurveData" required="N"/></group><component name="SpreadOrBenchmarkCurveData" required="N"/><component name="YieldData" required="N"/><field name="RoundLot" required="N"/><field name="MinTradeVol" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="ExpirationCycle" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></group></message>
<message name="SecurityDefinitionRequest" msgtype="c" msgcat="app"><field name="SecurityReqID" required="Y"/><field name="SecurityRequestType" required="Y"/><component name="Instrument" required="N"/><component name="InstrumentExtension" required="N"/><component name="UndInstrmtGrp" required="N"/><field name="Currency" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><component name="InstrmtLegGrp" required="N"/><field name="ExpirationCycle" required="N"/><field name="SubscriptionRequestType" required="N"/></message>
<message name="SecurityDefinition" msgtype="d" msgcat="app"><field name="SecurityReqID" required="Y"/><field name="SecurityResponseID" required="Y"/><field name="SecurityResponseType" required="Y"/><component name="Instrument" required="N"/><component name="InstrumentExtension" required="N"/><component name="UndInstrmtGrp" required="N"/><field name="Currency" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><component name="InstrmtLegGrp" required="N"/><field name="ExpirationCycle" required="N"/><field name="RoundLot" required="N"/><field name="MinTradeVol" required="N"/></message>
<message name="SecurityStatusRequest" msgtype="e" msgcat="app"><field name="SecurityStatusReqID" required="Y"/><component name="Instrument" required="Y"/><component name="InstrumentExtension" required="N"/><component name="UndInstrmtGrp" required="N"/><component name="InstrmtLegGrp" required="N"/><field name="Currency" required="N"/><field name="SubscriptionRequestType" required="Y"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/></message>
<message name="SecurityStatus" msgtype="f" msgcat="app"><field name="SecurityStatusReqID" required="N"/><component name="Instrument" required="Y"/><component name="InstrumentExtension" required="N"/><component name="UndInstrmtGrp" required="N"/><component name="InstrmtLegGrp" required="N"/><field name="Currency" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="UnsolicitedIndicator" required="N"/><field name="SecurityTradingStatus" required="N"/><field name="FinancialStatus" required="N"/><field name="CorporateAction" required="N"/><field name="HaltReasonInt" required="N"/><field name="InViewOfCommon" required="N"/><field name="DueToRelated" required="N"/><field name="BuyVolume" required="N"/><field name="SellVolume" required="N"/><field name="HighPx" required="N"/><field name="LowPx" required="N"/><field name="LastPx" required="N"/><field name="TransactTime" required="N"/><field name="Adjustment" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="TradingSessionStatusRequest" msgtype="g" msgcat="app"><field name="TradSesReqID" required="Y"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="TradSesMethod" required="N"/><field name="TradSesMode" required="N"/><field name="SubscriptionRequestType" required="Y"/></message>
<message name="TradingSessionStatus" msgtype="h" msgcat="app"><field name="TradSesReqID" required="N"/><field name="TradingSessionID" required="Y"/><field name="TradingSessionSubID" required="N"/><field name="TradSesMethod" required="N"/><field name="TradSesMode" required="N"/><field name="UnsolicitedIndicator" required="N"/><field name="TradSesStatus" required="Y"/><field name="TradSesStatusRejReason" required="N"/><field name="TradSesStartTime" required="N"/><field name="TradSesOpenTime" required="N"/><field name="TradSesPreCloseTime" required="N"/><field name="TradSesCloseTime" required="N"/><field name="TradSesEndTime" required="N"/><field name="TotalVolumeTraded" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="News" msgtype="B" msgcat="app"><field name="OrigTime" required="N"/><field name="Urgency" required="N"/><field name="Headline" required="Y"/><field name="EncodedHeadlineLen" required="N"/><field name="EncodedHeadline" required="N"/><component name="RoutingGrp" required="N"/><group name="NoRelatedSym" required="N"><component name="Instrument" required="N"/></group><component name="InstrmtLegGrp" required="N"/><component name="UndInstrmtGrp" required="N"/><group name="NoLinesOfText" required="Y"><field name="Text" required="Y"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></group><field name="URLLink" required="N"/><field name="RawDataLength" required="N"/><field name="RawData" required="N"/></message>
<message name="IOI" msgtype="6" msgcat="app"><field name="IOIID" required="Y"/><field name="IOITransType" required="Y"/><field name="IOIRefID" required="N"/><component name="Instrument" required="Y"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><field name="Side" required="Y"/><field name="QtyType" required="N"/><component name="OrderQtyData" required="N"/><field name="IOIQty" required="Y"/><field name="Currency" required="N"/><component name="Stipulations" required="N"/><group name="NoLegs" required="N"><component name="InstrumentLeg" required="N"/><field name="LegIOIQty" required="N"/><component name="LegStipulations" required="N"/></group><field name="PriceType" required="N"/><field name="Price" required="N"/><field name="ValidUntilTime" required="N"/><field name="IOIQltyInd" required="N"/><field name="IOINaturalFlag" required="N"/><group name="NoIOIQualifiers" required="N"><field name="IOIQualifier" required="N"/></group><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="TransactTime" required="N"/><field name="URLLink" required="N"/><component name="RoutingGrp" required="N"/><component name="SpreadOrBenchmarkCurveData" required="N"/><component name="YieldData" required="N"/></message>
<message name="QuoteRequest" msgtype="R" msgcat="app"><field name="QuoteReqID" required="Y"/><field name="RFQReqID" required="N"/><field name="ClOrdID" required="N"/><field name="OrderCapacity" required="N"/><group name="NoRelatedSym" required="Y"><component name="Instrument" required="Y"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><field name="PrevClosePx" required="N"/><field name="QuoteRequestType" required="N"/><field name="QuoteType" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="TradeOriginationDate" required="N"/><field name="Side" required="N"/><field name="QtyType" required="N"/><component name="OrderQtyData" required="N"/><field name="SettlType" required="N"/><field name="SettlDate" required="N"/><field name="SettlDate2" required="N"/><field name="OrderQty2" required="N"/><field name="Currency" required="N"/><component name="Stipulations" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><component name="QuotReqLegsGrp" required="N"/><component name="QuotQualGrp" required="N"/><field name="QuotePriceType" required="N"/><field name="OrdType" required="N"/><field name="ValidUntilTime" required="N"/><field name="ExpireTime" required="N"/><field name="TransactTime" required="N"/><component name="SpreadOrBenchmarkCurveData" required="N"/><field name="PriceType" required="N"/><field name="Price" required="N"/><field name="Price2" required="N"/><component name="YieldData" required="N"/><component name="Parties" required="N"/></group><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="PrivateQuote" required="N"/></message>
<message name="Quote" msgtype="S" msgcat="app"><field name="QuoteReqID" required="N"/><field name="QuoteID" required="Y"/><field name="QuoteRespID" required="N"/><field name="QuoteType" required="N"/><component name="QuotQualGrp" required="N"/><field name="QuoteResponseLevel" required="N"/><component name="Parties" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><component name="Instrument" required="Y"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><field name="Side" required="N"/><component name="OrderQtyData" required="N"/><field name="SettlType" required="N"/><field name="SettlDate" required="N"/><field name="SettlDate2" required="N"/><field name="OrderQty2" required="N"/><field name="Currency" required="N"/><component name="Stipulations" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><component name="LegQuotGrp" required="N"/><field name="BidPx" required="N"/><field name="OfferPx" required="N"/><field name="MktBidPx" required="N"/><field name="MktOfferPx" required="N"/><field name="MinBidSize" required="N"/><field name="BidSize" required="N"/><field name="MinOfferSize" required="N"/><field name="OfferSize" required="N"/><field name="ValidUntilTime" required="N"/><field name="BidSpotRate" required="N"/><field name="OfferSpotRate" required="N"/><field name="BidForwardPoints" required="N"/><field name="OfferForwardPoints" required="N"/><field name="MidPx" required="N"/><field name="BidYield" required="N"/><field name="MidYield" required="N"/><field name="OfferYield" required="N"/><field name="TransactTime" required="N"/><field name="OrdType" required="N"/><field name="BidForwardPoints2" required="N"/><field name="OfferForwardPoints2" required="N"/><field name="SettlCurrBidFxRate" required="N"/><field name="SettlCurrOfferFxRate" required="N"/><field name="SettlCurrFxRateCalc" required="N"/><field name="CommType" required="N"/><field name="Commission" required="N"/><field name="CustOrderCapacity" required="N"/><field name="ExDestination" required="N"/><field name="OrderCapacity" required="N"/><field name="PriceType" required="N"/><component name="SpreadOrBenchmarkCurveData" required="N"/><component name="YieldData" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="QuoteEntryID" required="N"/></message>
<message name="QuoteCancel" msgtype="Z" msgcat="app"><field name="QuoteReqID" required="N"/><field name="QuoteID" required="N"/><field name="QuoteCancelType" required="N"/><field name="QuoteResponseLevel" required="N"/><component name="Parties" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><group name="NoQuoteEntries" required="N"><component name="Instrument" required="N"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><component name="InstrmtLegGrp" required="N"/></group><field name="QuoteEntryID" required="N"/></message>
<message name="QuoteStatusReport" msgtype="AI" msgcat="app"><field name="QuoteStatusReqID" required="N"/><field name="QuoteReqID" required="N"/><field name="QuoteID" required="Y"/><field name="QuoteRespID" required="N"/><field name="QuoteType" required="N"/><component name="Parties" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><component name="Instrument" required="Y"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><field name="Side" required="N"/><component name="OrderQtyData" required="N"/><field name="SettlType" required="N"/><field name="SettlDate" required="N"/><field name="SettlDate2" required="N"/><field name="OrderQty2" required="N"/><field name="Currency" required="N"/><component name="Stipulations" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><group name="NoLegs" required="N"><component name="InstrumentLeg" required="N"/><field name="LegQty" required="N"/><field name="LegSwapType" required="N"/><field name="LegSettlType" required="N"/><field name="LegSettlDate" required="N"/><component name="LegStipulations" required="N"/><component name="NestedParties" required="N"/></group><component name="QuotQualGrp" required="N"/><field name="ExpireTime" required="N"/><field name="Price" required="N"/><field name="PriceType" required="N"/><component name="SpreadOrBenchmarkCurveData" required="N"/><component name="YieldData" required="N"/><field name="BidPx" required="N"/><field name="OfferPx" required="N"/><field name="MktBidPx" required="N"/><field name="MktOfferPx" required="N"/><field name="MinBidSize" required="N"/><field name="BidSize" required="N"/><field name="MinOfferSize" required="N"/><field name="OfferSize" required="N"/><field name="ValidUntilTime" required="N"/><field name="BidSpotRate" required="N"/><field name="OfferSpotRate" required="N"/><field name="BidForwardPoints" required="N"/><field name="OfferForwardPoints" required="N"/><field name="MidPx" required="N"/><field name="BidYield" required="N"/><field name="MidYield" required="N"/><field name="OfferYield" required="N"/><field name="TransactTime" required="N"/><field name="OrdType" required="N"/><field name="BidForwardPoints2" required="N"/><field name="OfferForwardPoints2" required="N"/><field name="SettlCurrBidFxRate" required="N"/><field name="SettlCurrOfferFxRate" required="N"/><field name="SettlCurrFxRateCalc" required="N"/><field name="CommType" required="N"/><field name="Commission" required="N"/><field name="CustOrderCapacity" required="N"/><field name="ExDestination" required="N"/><field name="QuoteStatus" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="QuoteRequestReject" msgtype="AG" msgcat="app"><field name="QuoteReqID" required="Y"/><field name="RFQReqID" required="N"/><field name="QuoteRequestRejectReason" required="Y"/><group name="NoRelatedSym" required="Y"><component name="Instrument" required="Y"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><field name="PrevClosePx" required="N"/><field name="QuoteRequestType" required="N"/><field name="QuoteType" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="TradeOriginationDate" required="N"/><field name="Side" required="N"/><field name="QtyType" required="N"/><component name="OrderQtyData" required="N"/><field name="SettlType" required="N"/><field name="SettlDate" required="N"/><field name="SettlDate2" required="N"/><field name="OrderQty2" required="N"/><field name="Currency" required="N"/><component name="Stipulations" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><component name="QuotReqLegsGrp" required="N"/><component name="QuotQualGrp" required="N"/><field name="QuotePriceType" required="N"/><field name="OrdType" required="N"/><field name="ExpireTime" required="N"/><field name="TransactTime" required="N"/><component name="SpreadOrBenchmarkCurveData" required="N"/><field name="PriceType" required="N"/><field name="Price" required="N"/><field name="Price2" required="N"/><component name="YieldData" required="N"/><component name="Parties" required="N"/></group><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="QuoteResponse" msgtype="AJ" msgcat="app"><field name="QuoteRespID" required="Y"/><field name="QuoteID" required="N"/><field name="QuoteRespType" required="Y"/><field name="ClOrdID" required="N"/><field name="OrderCapacity" required="N"/><field name="IOIID" required="N"/><field name="QuoteType" required="N"/><component name="QuotQualGrp" required="N"/><component name="Parties" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><component name="Instrument" required="Y"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><field name="Side" required="N"/><component name="OrderQtyData" required="N"/><field name="SettlType" required="N"/><field name="SettlDate" required="N"/><field name="SettlDate2" required="N"/><field name="OrderQty2" required="N"/><field name="Currency" required="N"/><component name="Stipulations" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><component name="LegQuotGrp" required="N"/><field name="BidPx" required="N"/><field name="OfferPx" required="N"/><field name="MktBidPx" required="N"/><field name="MktOfferPx" required="N"/><field name="MinBidSize" required="N"/><field name="BidSize" required="N"/><field name="MinOfferSize" required="N"/><field name="OfferSize" required="N"/><field name="ValidUntilTime" required="N"/><field name="BidSpotRate" required="N"/><field name="OfferSpotRate" required="N"/><field name="BidForwardPoints" required="N"/><field name="OfferForwardPoints" required="N"/><field name="MidPx" required="N"/><field name="BidYield" required="N"/><field name="MidYield" required="N"/><field name="OfferYield" required="N"/><field name="TransactTime" required="N"/><field name="OrdType" required="N"/><field name="BidForwardPoints2" required="N"/><field name="OfferForwardPoints2" required="N"/><field name="SettlCurrBidFxRate" required="N"/><field name="SettlCurrOfferFxRate" required="N"/><field name="SettlCurrFxRateCalc" required="N"/><field name="Commission" required="N"/><field name="CommType" required="N"/><field name="CustOrderCapacity" required="N"/><field name="ExDestination" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="Price" required="N"/><field name="PriceType" required="N"/><component name="SpreadOrBenchmarkCurveData" required="N"/><component name="YieldData" required="N"/></message>
<message name="QuoteStatusRequest" msgtype="a" msgcat="app"><field name="QuoteStatusReqID" required="N"/><field name="QuoteID" required="N"/><component name="Instrument" required="Y"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><component name="InstrmtLegGrp" required="N"/><component name="Parties" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="SubscriptionRequestType" required="N"/></message>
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
<message name="XMLnonFIX" msgtype="n" msgcat="admin"></message>
<message name="RegistrationInstructions" msgtype="o" msgcat="app"></message>
<message name="RegistrationInstructionsResponse" msgtype="p" msgcat="app"></message>
<message name="NewOrderCross" msgtype="s" msgcat="app"></message>
<message name="CrossOrderCancelReplaceRequest" msgtype="t" msgcat="app"></message>
<message name="CrossOrderCancelRequest" msgtype="u" msgcat="app"></message>
<message name="SecurityTypeRequest" msgtype="v" msgcat="app"></message>
<message name="SecurityTypes" msgtype="w" msgcat="app"></message>
<message name="DerivativeSecurityListRequest" msgtype="z" msgcat="app"></message>
<message name="DerivativeSecurityList" msgtype="AA" msgcat="app"></message>
<message name="NewOrderMultileg" msgtype="AB" msgcat="app"></message>
<message name="MultilegOrderCancelReplace" msgtype="AC" msgcat="app"></message>
<message name="RFQRequest" msgtype="AH" msgcat="app"></message>
<message name="Confirmation" msgtype="AK" msgcat="app"></message>
<message name="PositionMaintenanceRequest" msgtype="AL" msgcat="app"></message>
<message name="PositionMaintenanceReport" msgtype="AM" msgcat="app"></message>
<message name="RequestForPositions" msgtype="AN" msgcat="app"></message>
<message name="RequestForPositionsAck" msgtype="AO" msgcat="app"></message>
<message name="PositionReport" msgtype="AP" msgcat="app"></message>
<message name="AllocationReport" msgtype="AS" msgcat="app"></message>
<message name="AllocationReportAck" msgtype="AT" msgcat="app"></message>
<message name="ConfirmationAck" msgtype="AU" msgcat="app"></message>
<message name="SettlementInstructionRequest" msgtype="AV" msgcat="app"></message>
<message name="AssignmentReport" msgtype="AW" msgcat="app"></message>
<message name="CollateralRequest" msgtype="AX" msgcat="app"></message>
<message name="CollateralAssignment" msgtype="AY" msgcat="app"></message>
<message name="CollateralResponse" msgtype="AZ" msgcat="app"></message>
<message name="CollateralReport" msgtype="BA" msgcat="app"></message>
<message name="CollateralInquiry" msgtype="BB" msgcat="app"></message>
<message name="NetworkCounterpartySystemStatusRequest" msgtype="BC" msgcat="app"></message>
<message name="NetworkCounterpartySystemStatusResponse" msgtype="BD" msgcat="app"></message>
<message name="UserRequest" msgtype="BE" msgcat="app"></message>
<message name="UserResponse" msgtype="BF" msgcat="app"></message>
<message name="CollateralInquiryAck" msgtype="BG" msgcat="app"></message>
<message name="ConfirmationRequest" msgtype="BH" msgcat="app"></message>
</messages>
<components>
<component name="CommissionData"><field name="Commission" required="N"/><field name="CommType" required="N"/><field name="CommCurrency" required="N"/><field name="FundRenewWaiv" required="N"/></component>
<component name="ContAmtGrp"><group name="NoContAmts" required="N"><field name="ContAmtType" required="N"/><field name="ContAmtValue" required="N"/><field name="ContAmtCurr" required="N"/></group></component>
<component name="DiscretionInstructions"><field name="DiscretionInst" required="N"/><field name="DiscretionOffsetValue" required="N"/><field name="DiscretionMoveType" required="N"/><field name="DiscretionOffsetType" required="N"/><field name="DiscretionLimitType" required="N"/><field name="DiscretionRoundDirection" required="N"/><field name="DiscretionScope" required="N"/></component>
<component name="FinancingDetails"><field name="AgreementDesc" required="N"/><field name="AgreementID" required="N"/><field name="AgreementDate" required="N"/><field name="AgreementCurrency" required="N"/><field name="TerminationType" required="N"/><field name="StartDate" required="N"/><field name="EndDate" required="N"/><field name="DeliveryType" required="N"/><field name="MarginRatio" required="N"/></component>
<component name="InstrmtLegGrp"><group name="NoLegs" required="N"><component name="InstrumentLeg" required="N"/></group></component>
<component name="Instrument"><field name="Symbol" required="N"/><field name="SymbolSfx" required="N"/><field name="SecurityID" required="N"/><field name="SecurityIDSource" required="N"/><group name="NoSecurityAltID" required="N"><field name="SecurityAltID" required="N"/><field name="SecurityAltIDSource" required="N"/></group><field name="Product" required="N"/><field name="CFICode" required="N"/><field name="SecurityType" required="N"/><field name="SecuritySubType" required="N"/><field name="MaturityMonthYear" required="N"/><field name="MaturityDate" required="N"/><field name="PutOrCall" required="N"/><field name="CouponPaymentDate" required="N"/><field name="IssueDate" required="N"/><field name="RepoCollateralSecurityType" required="N"/><field name="RepurchaseTerm" required="N"/><field name="RepurchaseRate" required="N"/><field name="Factor" required="N"/><field name="CreditRating" required="N"/><field name="InstrRegistry" required="N"/><field name="CountryOfIssue" required="N"/><field name="StateOrProvinceOfIssue" required="N"/><field name="LocaleOfIssue" required="N"/><field name="RedemptionDate" required="N"/><field name="StrikePrice" required="N"/><field name="StrikeCurrency" required="N"/><field name="OptAttribute" required="N"/><field name="ContractMultiplier" required="N"/><field name="CouponRate" required="N"/><field name="SecurityExchange" required="N"/><field name="Issuer" required="N"/><field name="EncodedIssuerLen" required="N"/><field name="EncodedIssuer" required="N"/><field name="SecurityDesc" required="N"/><field name="EncodedSecurityDescLen" required="N"/><field name="EncodedSecurityDesc" required="N"/><field name="Pool" required="N"/><field name="ContractSettlMonth" required="N"/><field name="CPProgram" required="N"/><field name="CPRegType" required="N"/><group name="NoEvents" required="N"><field name="EventType" required="N"/><field name="EventDate" required="N"/><field name="EventPx" required="N"/><field name="EventText" required="N"/></group><field name="DatedDate" required="N"/><field name="InterestAccrualDate" required="N"/></component>
<component name="InstrumentExtension"><field name="DeliveryForm" required="N"/><field name="PctAtRisk" required="N"/><group name="NoInstrAttrib" required="N"><field name="InstrAttribType" required="N"/><field name="InstrAttribValue" required="N"/></group></component>
<component name="InstrumentLeg"><field name="LegSymbol" required="N"/><field name="LegSymbolSfx" required="N"/><field name="LegSecurityID" required="N"/><field name="LegSecurityIDSource" required="N"/><group name="NoLegSecurityAltID" required="N"><field name="LegSecurityAltID" required="N"/><field name="LegSecurityAltIDSource" required="N"/></group><field name="LegProduct" required="N"/><field name="LegCFICode" required="N"/><field name="LegSecurityType" required="N"/><field name="LegSecuritySubType" required="N"/><field name="LegMaturityMonthYear" required="N"/><field name="LegMaturityDate" required="N"/><field name="LegCouponPaymentDate" required="N"/><field name="LegIssueDate" required="N"/><field name="LegRepoCollateralSecurityType" required="N"/><field name="LegRepurchaseTerm" required="N"/><field name="LegRepurchaseRate" required="N"/><field name="LegFactor" required="N"/><field name="LegCreditRating" required="N"/><field name="LegInstrRegistry" required="N"/><field name="LegCountryOfIssue" required="N"/><field name="LegStateOrProvinceOfIssue" required="N"/><field name="LegLocaleOfIssue" required="N"/><field name="LegRedemptionDate" required="N"/><field name="LegStrikePrice" required="N"/><field name="LegStrikeCurrency" required="N"/><field name="LegOptAttribute" required="N"/><field name="LegContractMultiplier" required="N"/><field name="LegCouponRate" required="N"/><field name="LegSecurityExchange" required="N"/><field name="LegIssuer" required="N"/><field name="EncodedLegIssuerLen" required="N"/><field name="EncodedLegIssuer" required="N"/><field name="LegSecurityDesc" required="N"/><field name="EncodedLegSecurityDescLen" required="N"/><field name="EncodedLegSecurityDesc" required="N"/><field name="LegRatioQty" required="N"/><field name="LegSide" required="N"/><field name="LegCurrency" required="N"/><field name="LegPool" required="N"/><field name="LegDatedDate" required="N"/><field name="LegContractSettlMonth" required="N"/><field name="LegInterestAccrualDate" required="N"/></component>
<component name="LegBenchmarkCurveData"><field name="LegBenchmarkCurveCurrency" required="N"/><field name="LegBenchmarkCurveName" required="N"/><field name="LegBenchmarkCurvePoint" required="N"/><field name="LegBenchmarkPrice" required="N"/><field name="LegBenchmarkPriceType" required="N"/></component>
<component name="LegQuotGrp"><group name="NoLegs" required="N"><component name="InstrumentLeg" required="N"/><field name="LegQty" required="N"/><field name="LegSwapType" required="N"/><field name="LegSettlType" required="N"/><field name="LegSettlDate" required="N"/><component name="LegStipulations" required="N"/><component name="NestedParties" required="N"/><field name="LegPriceType" required="N"/><field name="LegBidPx" required="N"/><field name="LegOfferPx" required="N"/><component name="LegBenchmarkCurveData" required="N"/></group></component>
<component name="LegStipulations"><group name="NoLegStipulations" required="N"><field name="LegStipulationType" required="N"/><field name="LegStipulationValue" required="N"/></group></component>
<component name="MiscFeesGrp"><group name="NoMiscFees" required="N"><field name="MiscFeeAmt" required="N"/><field name="MiscFeeCurr" required="N"/><field name="MiscFeeType" required="N"/><field name="MiscFeeBasis" required="N"/></group></component>
<component name="NestedParties"><group name="NoNestedPartyIDs" required="N"><field name="NestedPartyID" required="N"/><field name="NestedPartyIDSource" required="N"/><field name="NestedPartyRole" required="N"/><group name="NoNestedPartySubIDs" required="N"><field name="NestedPartySubID" required="N"/><field name="NestedPartySubIDType" required="N"/></group></group></component>
<component name="OrderQtyData"><field name="OrderQty" required="N"/><field name="CashOrderQty" required="N"/><field name="OrderPercent" required="N"/><field name="RoundingDirection" required="N"/><field name="RoundingModulus" required="N"/></component>
<component name="Parties"><group name="NoPartyIDs" required="N"><field name="PartyID" required="N"/><field name="PartyIDSource" required="N"/><field name="PartyRole" required="N"/><group name="NoPartySubIDs" required="N"><field name="PartySubID" required="N"/><field name="PartySubIDType" required="N"/></group></group></component>
<component name="PegInstructions"><field name="PegOffsetValue" required="N"/><field name="PegMoveType" required="N"/><field name="PegOffsetType" required="N"/><field name="PegLimitType" required="N"/><field name="PegRoundDirection" required="N"/><field name="PegScope" required="N"/></component>
<component name="PreAllocGrp"><group name="NoAllocs" required="N"><field name="AllocAccount" required="N"/><field name="AllocAcctIDSource" required="N"/><field name="AllocSettlCurrency" required="N"/><field name="IndividualAllocID" required="N"/><component name="NestedParties" required="N"/><field name="AllocQty" required="N"/></group></component>
<component name="QuotQualGrp"><group name="NoQuoteQualifiers" required="N"><field name="QuoteQualifier" required="N"/></group></component>
<component name="QuotReqLegsGrp"><group name="NoLegs" required="N"><component name="InstrumentLeg" required="N"/><field name="LegQty" required="N"/><field name="LegSwapType" required="N"/><field name="LegSettlType" required="N"/><field name="LegSettlDate" required="N"/><component name="LegStipulations" required="N"/><component name="NestedParties" required="N"/><component name="LegBenchmarkCurveData" required="N"/></group></component>
<component name="RoutingGrp"><group name="NoRoutingIDs" required="N"><field name="RoutingType" required="N"/><field name="RoutingID" required="N"/></group></component>
<component name="SpreadOrBenchmarkCurveData"><field name="Spread" required="N"/><field name="BenchmarkCurveCurrency" required="N"/><field name="BenchmarkCurveName" required="N"/><field name="BenchmarkCurvePoint" required="N"/><field name="BenchmarkPrice" required="N"/><field name="BenchmarkPriceType" required="N"/><field name="BenchmarkSecurityID" required="N"/><field name="BenchmarkSecurityIDSource" required="N"/></component>
<component name="Stipulations"><group name="NoStipulations" required="N"><field name="StipulationType" required="N"/><field name="StipulationValue" required="N"/></group></component>
<component name="TrdAllocGrp"><group name="NoAllocs" required="N"><field name="AllocAccount" required="N"/><field name="AllocAcctIDSource" required="N"/><field name="AllocSettlCurrency" required="N"/><field name="IndividualAllocID" required="N"/><group name="NoNested2PartyIDs" required="N"><field name="Nested2PartyID" required="N"/><field name="Nested2PartyIDSource" required="N"/><field name="Nested2PartyRole" required="N"/><group name="NoNested2PartySubIDs" required="N"><field name="Nested2PartySubID" required="N"/><field name="Nested2PartySubIDType" required="N"/></group></group><field name="AllocQty" required="N"/></group></component>
<component name="TrdInstrmtLegGrp"><group name="NoLegs" required="N"><component name="InstrumentLeg" required="N"/><field name="LegQty" required="N"/><field name="LegSwapType" required="N"/><component name="LegStipulations" required="N"/><field name="LegPositionEffect" required="N"/><field name="LegCoveredOrUncovered" required="N"/><component name="NestedParties" required="N"/><field name="LegRefID" required="N"/><field name="LegPrice" required="N"/><field name="LegSettlType" required="N"/><field name="LegSettlDate" required="N"/><field name="LegLastPx" required="N"/></group></component>
<component name="TrdRegTimestamps"><group name="NoTrdRegTimestamps" required="N"><field name="TrdRegTimestamp" required="N"/><field name="TrdRegTimestampType" required="N"/><field name="TrdRegTimestampOrigin" required="N"/></group></component>
<component name="TrdgSesGrp"><group name="NoTradingSessions" required="N"><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/></group></component>
<component name="UndInstrmtGrp"><group name="NoUnderlyings" required="N"><component name="UnderlyingInstrument" required="N"/></group></component>
<component name="UnderlyingInstrument"><field name="UnderlyingSymbol" required="N"/><field name="UnderlyingSymbolSfx" required="N"/><field name="UnderlyingSecurityID" required="N"/><field name="UnderlyingSecurityIDSource" required="N"/><group name="NoUnderlyingSecurityAltID" required="N"><field name="UnderlyingSecurityAltID" required="N"/><field name="UnderlyingSecurityAltIDSource" required="N"/></group><field name="UnderlyingProduct" required="N"/><field name="UnderlyingCFICode" required="N"/><field name="UnderlyingSecurityType" required="N"/><field name="UnderlyingSecuritySubType" required="N"/><field name="UnderlyingMaturityMonthYear" required="N"/><field name="UnderlyingMaturityDate" required="N"/><field name="UnderlyingPutOrCall" required="N"/><field name="UnderlyingCouponPaymentDate" required="N"/><field name="UnderlyingIssueDate" required="N"/><field name="UnderlyingRepoCollateralSecurityType" required="N"/><field name="UnderlyingRepurchaseTerm" required="N"/><field name="UnderlyingRepurchaseRate" required="N"/><field name="UnderlyingFactor" required="N"/><field name="UnderlyingCreditRating" required="N"/><field name="UnderlyingInstrRegistry" required="N"/><field name="UnderlyingCountryOfIssue" required="N"/><field name="UnderlyingStateOrProvinceOfIssue" required="N"/><field name="UnderlyingLocaleOfIssue" required="N"/><field name="UnderlyingRedemptionDate" required="N"/><field name="UnderlyingStrikePrice" required="N"/><field name="UnderlyingStrikeCurrency" required="N"/><field name="UnderlyingOptAttribute" required="N"/><field name="UnderlyingContractMultiplier" required="N"/><field name="UnderlyingCouponRate" required="N"/><field name="UnderlyingSecurityExchange" required="N"/><field name="UnderlyingIssuer" required="N"/><field name="EncodedUnderlyingIssuerLen" required="N"/><field name="EncodedUnderlyingIssuer" required="N"/><field name="UnderlyingSecurityDesc" required="N"/><field name="EncodedUnderlyingSecurityDescLen" required="N"/><field name="EncodedUnderlyingSecurityDesc" required="N"/><field name="UnderlyingCPProgram" required="N"/><field name="UnderlyingCPRegType" required="N"/><field name="UnderlyingCurrency" required="N"/><field name="UnderlyingQty" required="N"/><field name="UnderlyingPx" required="N"/><field name="UnderlyingDirtyPrice" required="N"/><field name="UnderlyingEndPrice" required="N"/><field name="UnderlyingStartValue" required="N"/><field name="UnderlyingCurrentValue" required="N"/><field name="UnderlyingEndValue" required="N"/><group name="NoUnderlyingStips" required="N"><field name="UnderlyingStipType" required="N"/><field name="UnderlyingStipValue" required="N"/></group></component>
<component name="YieldData"><field name="YieldType" required="N"/><field name="Yield" required="N"/><field name="YieldCalcDate" required="N"/><field name="YieldRedemptionDate" required="N"/><field name="YieldRedemptionPrice" required="N"/><field name="YieldRedemptionPriceType" required="N"/></component>
</components>
<fields>
<field number="1" name="Account" type="STRING"/>
<field number="6" name="AvgPx" type="PRICE"/>
<field number="7" name="BeginSeqNo" type="SEQNUM"/>
<field number="8" name="BeginString" type="STRING"/>
<field number="9" name="BodyLength" type="LENGTH"/>
<field number="10" name="CheckSum" type="STRING"/>
<field number="11" name="ClOrdID" type="STRING"/>
<field number="12" name="Commission" type="AMT"/>
<field number="13" name="CommType" type="CHAR"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/></field>
<field number="14" name="CumQty" type="QTY"/>
<field number="15" name="Currency" type="CURRENCY"/>
<field number="16" name="EndSeqNo" type="SEQNUM"/>
<field number="17" name="ExecID" type="STRING"/>
<field number="18" name="ExecInst" type="MULTIPLEVALUESTRING"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="A"/><value enum="B"/><value enum="C"/><value enum="D"/><value enum="E"/><value enum="F"/><value enum="G"/><value enum="H"/><value enum="I"/><value enum="J"/><value enum="K"/><value enum="L"/><value enum="M"/><value enum="N"/><value enum="O"/><value enum="P"/><value enum="Q"/><value enum="R"/><value enum="S"/><value enum="U"/><value enum="V"/><value enum="W"/><value enum="X"/><value enum="Y"/><value enum="Z"/><value enum="a"/><value enum="b"/><value enum="c"/><value enum="d"/><value enum="e"/></field>
<field number="19" name="ExecRefID" type="STRING"/>
<field number="21" name="HandlInst" type="CHAR"><value enum="1"/><value enum="2"/><value enum="3"/></field>
<field number="22" name="SecurityIDSource" type="STRING"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="A"/><value enum="B"/><value enum="C"/><value enum="D"/><value enum="E"/><value enum="F"/><value enum="G"/><value enum="H"/><value enum="I"/><value enum="J"/></field>
<field number="23" name="IOIID" type="STRING"/>
<field number="25" name="IOIQltyInd" type="CHAR"><value enum="H"/><value enum="L"/><value enum="M"/></field>
<field number="26" name="IOIRefID" type="STRING"/>
<field number="27" name="IOIQty" type="STRING"/>
<field number="28" name="IOITransType" type="CHAR"><value enum="N"/><value enum="C"/><value enum="R"/></field>
<field number="29" name="LastCapacity" type="CHAR"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/></field>
<field number="30" name="LastMkt" type="EXCHANGE"/>
<field number="31" name="LastPx" type="PRICE"/>
<field number="32" name="LastQty" type="QTY"/>
<field number="33" name="NoLinesOfText" type="NUMINGROUP"/>
<field number="34" name="MsgSeqNum" type="SEQNUM"/>
<field number="35" name="MsgType" type="STRING"/>
<field number="36" name="NewSeqNo" type="SEQNUM"/>
<field number="37" name="OrderID" type="STRING"/>
<field number="38" name="OrderQty" type="QTY"/>
<field number="39" name="OrdStatus" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="A"/><value enum="B"/><value enum="C"/><value enum="D"/><value enum="E"/></field>
<field number="40" name="OrdType" type="CHAR"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="D"/><value enum="E"/><value enum="G"/><value enum="I"/><value enum="J"/><value enum="K"/><value enum="L"/><value enum="M"/><value enum="P"/></field>
<field number="41" name="OrigClOrdID" type="STRING"/>
<field number="42" name="OrigTime" type="UTCTIMESTAMP"/>
<field number="43" name="PossDupFlag" type="BOOLEAN"/>
<field number="44" name="Price" type="PRICE"/>
<field number="45" name="RefSeqNum" type="SEQNUM"/>
<field number="48" name="SecurityID" type="STRING"/>
<field number="49" name="SenderCompID" type="STRING"/>
<field number="50" name="SenderSubID" type="STRING"/>
<field number="52" name="SendingTime" type="UTCTIMESTAMP"/>
<field number="54" name="Side" type="CHAR"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="A"/><value enum="B"/><value enum="C"/><value enum="D"/><value enum="E"/><value enum="F"/><value enum="G"/></field>
<field number="55" name="Symbol" type="STRING"/>
<field number="56" name="TargetCompID" type="STRING"/>
<field number="57" name="TargetSubID" type="STRING"/>
<field number="58" name="Text" type="STRING"/>
<field number="59" name="TimeInForce" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/></field>
<field number="60" name="TransactTime" type="UTCTIMESTAMP"/>
<field number="61" name="Urgency" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/></field>
<field number="62" name="ValidUntilTime" type="UTCTIMESTAMP"/>
<field number="63" name="SettlType" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/></field>
<field number="64" name="SettlDate" type="LOCALMKTDATE"/>
<field number="65" name="SymbolSfx" type="STRING"/>
<field number="66" name="ListID" type="STRING"/>
<field number="70" name="AllocID" type="STRING"/>
<field number="75" name="TradeDate" type="LOCALMKTDATE"/>
<field number="77" name="PositionEffect" type="CHAR"><value enum="C"/><value enum="F"/><value enum="O"/><value enum="R"/></field>
<field number="78" name="NoAllocs" type="NUMINGROUP"/>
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
<field number="102" name="CxlRejReason" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="99"/></field>
<field number="103" name="OrdRejReason" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="10"/><value enum="11"/><value enum="13"/><value enum="14"/><value enum="15"/><value enum="99"/></field>
<field number="104" name="IOIQualifier" type="CHAR"><value enum="A"/><value enum="B"/><value enum="C"/><value enum="D"/><value enum="I"/><value enum="L"/><value enum="M"/><value enum="O"/><value enum="P"/><value enum="Q"/><value enum="R"/><value enum="S"/><value enum="T"/><value enum="V"/><value enum="W"/><value enum="X"/><value enum="Y"/><value enum="Z"/></field>
<field number="106" name="Issuer" type="STRING"/>
<field number="107" name="SecurityDesc" type="STRING"/>
<field number="108" name="HeartBtInt" type="INT"/>
<field number="110" name="MinQty" type="QTY"/>
<field number="111" name="MaxFloor" type="QTY"/>
<field number="112" name="TestReqID" type="STRING"/>
<field number="113" name="ReportToExch" type="BOOLEAN"/>
<field number="114" name="LocateReqd" type="BOOLEAN"/>
<field number="115" name="OnBehalfOfCompID" type="STRING"/>
<field number="116" name="OnBehalfOfSubID" type="STRING"/>
<field number="117" name="QuoteID" type="STRING"/>
<field number="118" name="NetMoney" type="AMT"/>
<field number="119" name="SettlCurrAmt" type="AMT"/>
<field number="120" name="SettlCurrency" type="CURRENCY"/>
<field number="121" name="ForexReq" type="BOOLEAN"/>
<field number="122" name="OrigSendingTime" type="UTCTIMESTAMP"/>
<field number="123" name="GapFillFlag" type="BOOLEAN"/>
<field number="126" name="ExpireTime" type="UTCTIMESTAMP"/>
<field number="127" name="DKReason" type="CHAR"><value enum="A"/><value enum="B"/><value enum="C"/><value enum="D"/><value enum="E"/><value enum="F"/><value enum="Z"/></field>
<field number="128" name="DeliverToCompID" type="STRING"/>
<field number="129" name="DeliverToSubID" type="STRING"/>
<field number="130" name="IOINaturalFlag" type="BOOLEAN"/>
<field number="131" name="QuoteReqID" type="STRING"/>
<field number="132" name="BidPx" type="PRICE"/>
<field number="133" name="OfferPx" type="PRICE"/>
<field number="134" name="BidSize" type="QTY"/>
<field number="135" name="OfferSize" type="QTY"/>
<field number="136" name="NoMiscFees" type="NUMINGROUP"/>
<field number="137" name="MiscFeeAmt" type="AMT"/>
<field number="138" name="MiscFeeCurr" type="CURRENCY"/>
<field number="139" name="MiscFeeType" type="STRING"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="10"/><value enum="11"/><value enum="12"/></field>
<field number="140" name="PrevClosePx" type="PRICE"/>
<field number="141" name="ResetSeqNumFlag" type="BOOLEAN"/>
<field number="142" name="SenderLocationID" type="STRING"/>
<field number="143" name="TargetLocationID" type="STRING"/>
<field number="144" name="OnBehalfOfLocationID" type="STRING"/>
<field number="145" name="DeliverToLocationID" type="STRING"/>
<field number="146" name="NoRelatedSym" type="NUMINGROUP"/>
<field number="148" name="Headline" type="STRING"/>
<field number="149" name="URLLink" type="STRING"/>
<field number="150" name="ExecType" type="CHAR"><value enum="0"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="A"/><value enum="B"/><value enum="C"/><value enum="D"/><value enum="E"/><value enum="F"/><value enum="G"/><value enum="H"/><value enum="I"/></field>
<field number="151" name="LeavesQty" type="QTY"/>
<field number="152" name="CashOrderQty" type="QTY"/>
<field number="155" name="SettlCurrFxRate" type="FLOAT"/>
<field number="156" name="SettlCurrFxRateCalc" type="CHAR"><value enum="M"/><value enum="D"/></field>
<field number="157" name="NumDaysInterest" type="INT"/>
<field number="158" name="AccruedInterestRate" type="PERCENTAGE"/>
<field number="159" name="AccruedInterestAmt" type="AMT"/>
<field number="167" name="SecurityType" type="STRING"><value enum="UST"/><value enum="USTB"/><value enum="EUSUPRA"/><value enum="FAC"/><value enum="FADN"/><value enum="PEF"/><value enum="SUPRA"/><value enum="CORP"/><value enum="CPP"/><value enum="CB"/><value enum="DUAL"/><value enum="EUCORP"/><value enum="XLINKD"/><value enum="STRUCT"/><value enum="YANK"/><value enum="FOR"/><value enum="FUT"/><value enum="OPT"/><value enum="CS"/><value enum="PS"/><value enum="REPO"/><value enum="FORWARD"/><value enum="BUYSELL"/><value enum="SECLOAN"/><value enum="SECPLEDGE"/><value enum="BRADY"/><value enum="EUSOV"/><value enum="TBOND"/><value enum="TINT"/><value enum="TBILL"/><value enum="TIPS"/><value enum="TCAL"/><value enum="TPRN"/><value enum="TNOTE"/><value enum="TERM"/><value enum="RVLV"/><value enum="RVLVTRM"/><value enum="BRIDGE"/><value enum="LOFC"/><value enum="SWING"/><value enum="DINP"/><value enum="DEFLTED"/><value enum="WITHDRN"/><value enum="REPLACD"/><value enum="MATURED"/><value enum="AMENDED"/><value enum="RETIRED"/><value enum="BA"/><value enum="BN"/><value enum="BOX"/><value enum="CD"/><value enum="CL"/><value enum="CP"/><value enum="DN"/><value enum="EUCD"/><value enum="EUCP"/><value enum="LQN"/><value enum="MTN"/><value enum="ONITE"/><value enum="PN"/><value enum="STN"/><value enum="PZFJ"/><value enum="TD"/><value enum="XCN"/><value enum="YCD"/><value enum="ABS"/><value enum="CMBS"/><value enum="CMO"/><value enum="IET"/><value enum="MBS"/><value enum="MIO"/><value enum="MPO"/><value enum="MPP"/><value enum="MPT"/><value enum="PFAND"/><value enum="TBA"/><value enum="AN"/><value enum="COFO"/><value enum="COFP"/><value enum="GO"/><value enum="MT"/><value enum="RAN"/><value enum="REV"/><value enum="SPCLA"/><value enum="SPCLO"/><value enum="SPCLT"/><value enum="TAN"/><value enum="TAXA"/><value enum="TECP"/><value enum="TRAN"/><value enum="VRDN"/><value enum="WAR"/><value enum="MF"/><value enum="MLEG"/><value enum="NONE"/></field>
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
<field number="199" name="NoIOIQualifiers" type="NUMINGROUP"/>
<field number="200" name="MaturityMonthYear" type="MONTHYEAR"/>
<field number="201" name="PutOrCall" type="INT"><value enum="0"/><value enum="1"/></field>
<field number="202" name="StrikePrice" type="PRICE"/>
<field number="203" name="CoveredOrUncovered" type="INT"><value enum="0"/><value enum="1"/></field>
<field number="206" name="OptAttribute" type="CHAR"/>
<field number="207" name="SecurityExchange" type="EXCHANGE"/>
<field number="210" name="MaxShow" type="QTY"/>
<field number="211" name="PegOffsetValue" type="FLOAT"/>
<field number="212" name="XmlDataLen" type="LENGTH"/>
<field number="213" name="XmlData" type="DATA"/>
<field number="215" name="NoRoutingIDs" type="NUMINGROUP"/>
<field number="216" name="RoutingType" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/></field>
<field number="217" name="RoutingID" type="STRING"/>
<field number="218" name="Spread" type="PRICEOFFSET"/>
<field number="220" name="BenchmarkCurveCurrency" type="CURRENCY"/>
<field number="221" name="BenchmarkCurveName" type="STRING"/>
<field number="222" name="BenchmarkCurvePoint" type="STRING"/>
<field number="223" name="CouponRate" type="PERCENTAGE"/>
<field number="224" name="CouponPaymentDate" type="LOCALMKTDATE"/>
<field number="225" name="IssueDate" type="LOCALMKTDATE"/>
<field number="226" name="RepurchaseTerm" type="INT"/>
<field number="227" name="RepurchaseRate" type="PERCENTAGE"/>
<field number="228" name="Factor" type="FLOAT"/>
<field number="229" name="TradeOriginationDate" type="LOCALMKTDATE"/>
<field number="230" name="ExDate" type="LOCALMKTDATE"/>
<field number="231" name="ContractMultiplier" type="FLOAT"/>
<field number="232" name="NoStipulations" type="NUMINGROUP"/>
<field number="233" name="StipulationType" type="STRING"><value enum="AMT"/><value enum="AUTOREINV"/><value enum="BANKQUAL"/><value enum="BGNCON"/><value enum="COUPON"/><value enum="CURRENCY"/><value enum="CUSTOMDATE"/><value enum="GEOG"/><value enum="HAIRCUT"/><value enum="INSURED"/><value enum="ISSUE"/><value enum="ISSUER"/><value enum="ISSUESIZE"/><value enum="LOOKBACK"/><value enum="LOT"/><value enum="LOTVAR"/><value enum="MAT"/><value enum="MATURITY"/><value enum="MAXSUBS"/><value enum="MINDNOM"/><value enum="MININCR"/><value enum="MINQTY"/><value enum="PAYFREQ"/><value enum="PIECES"/><value enum="PMAX"/><value enum="PPL"/><value enum="PPM"/><value enum="PPT"/><value enum="PRICE"/><value enum="PRICEFREQ"/><value enum="PROD"/><value enum="PROTECT"/><value enum="PURPOSE"/><value enum="PXSOURCE"/><value enum="RATING"/><value enum="REDEMPTION"/><value enum="RESTRICTED"/><value enum="SECTOR"/><value enum="SECTYPE"/><value enum="STRUCT"/><value enum="SUBSFREQ"/><value enum="SUBSLEFT"/><value enum="TEXT"/><value enum="TRDVAR"/><value enum="WAC"/><value enum="WAL"/><value enum="WALA"/><value enum="WAM"/><value enum="WHOLE"/><value enum="YIELD"/></field>
<field number="234" name="StipulationValue" type="STRING"/>
<field number="235" name="YieldType" type="STRING"><value enum="AFTERTAX"/><value enum="ANNUAL"/><value enum="ATISSUE"/><value enum="AVGMATURITY"/><value enum="BOOK"/><value enum="CALL"/><value enum="CHANGE"/><value enum="CLOSE"/><value enum="COMPOUND"/><value enum="CURRENT"/><value enum="GOVTEQUIV"/><value enum="GROSS"/><value enum="INFLATION"/><value enum="INVERSEFLOATER"/><value enum="LASTCLOSE"/><value enum="LASTMONTH"/><value enum="LASTQUARTER"/><value enum="LASTYEAR"/><value enum="LONGAVGLIFE"/><value enum="MARK"/><value enum="MATURITY"/><value enum="NEXTREFUND"/><value enum="OPENAVG"/><value enum="PREVCLOSE"/><value enum="PROCEEDS"/><value enum="PUT"/><value enum="SEMIANNUAL"/><value enum="SHORTAVGLIFE"/><value enum="SIMPLE"/><value enum="TAXEQUIV"/><value enum="TENDER"/><value enum="TRUE"/><value enum="WORST"/><value enum="VALUE1/32"/></field>
<field number="236" name="Yield" type="PERCENTAGE"/>
<field number="237" name="TotalTakedown" type="AMT"/>
<field number="238" name="Concession" type="AMT"/>
<field number="239" name="RepoCollateralSecurityType" type="STRING"/>
<field number="240" name="RedemptionDate" type="LOCALMKTDATE"/>
<field number="241" name="UnderlyingCouponPaymentDate" type="LOCALMKTDATE"/>
<field number="242" name="UnderlyingIssueDate" type="LOCALMKTDATE"/>
<field number="243" name="UnderlyingRepoCollateralSecurityType" type="STRING"/>
<field number="244" name="UnderlyingRepurchaseTerm" type="INT"/>
<field number="245" name="UnderlyingRepurchaseRate" type="PERCENTAGE"/>
<field number="246" name="UnderlyingFactor" type="FLOAT"/>
<field number="247" name="UnderlyingRedemptionDate" type="LOCALMKTDATE"/>
<field number="248" name="LegCouponPaymentDate" type="LOCALMKTDATE"/>
<field number="249" name="LegIssueDate" type="LOCALMKTDATE"/>
<field number="250" name="LegRepoCollateralSecurityType" type="STRING"/>
<field number="251" name="LegRepurchaseTerm" type="INT"/>
<field number="252" name="LegRepurchaseRate" type="PERCENTAGE"/>
<field number="253" name="LegFactor" type="FLOAT"/>
<field number="254" name="LegRedemptionDate" type="LOCALMKTDATE"/>
<field number="255" name="CreditRating" type="STRING"/>
<field number="256" name="UnderlyingCreditRating" type="STRING"/>
<field number="257" name="LegCreditRating" type="STRING"/>
<field number="258" name="TradedFlatSwitch" type="BOOLEAN"/>
<field number="259" name="BasisFeatureDate" type="LOCALMKTDATE"/>
<field number="260" name="BasisFeaturePrice" type="PRICE"/>
<field number="262" name="MDReqID" type="STRING"/>
<field number="263" name="SubscriptionRequestType" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/></field>
<field number="264" name="MarketDepth" type="INT"/>
<field number="265" name="MDUpdateType" type="INT"><value enum="0"/><value enum="1"/></field>
<field number="266" name="AggregatedBook" type="BOOLEAN"/>
<field number="267" name="NoMDEntryTypes" type="NUMINGROUP"/>
<field number="268" name="NoMDEntries" type="NUMINGROUP"/>
<field number="269" name="MDEntryType" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="A"/><value enum="B"/><value enum="C"/></field>
<field number="270" name="MDEntryPx" type="PRICE"/>
<field number="271" name="MDEntrySize" type="QTY"/>
<field number="272" name="MDEntryDate" type="UTCDATEONLY"/>
<field number="273" name="MDEntryTime" type="UTCTIMEONLY"/>
<field number="274" name="TickDirection" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/></field>
<field number="275" name="MDMkt" type="EXCHANGE"/>
<field number="276" name="QuoteCondition" type="MULTIPLEVALUESTRING"><value enum="A"/><value enum="B"/><value enum="C"/><value enum="D"/><value enum="E"/><value enum="F"/><value enum="G"/><value enum="H"/><value enum="I"/></field>
<field number="277" name="TradeCondition" type="MULTIPLEVALUESTRING"><value enum="A"/><value enum="B"/><value enum="C"/><value enum="D"/><value enum="E"/><value enum="F"/><value enum="G"/><value enum="H"/><value enum="I"/><value enum="J"/><value enum="K"/><value enum="L"/><value enum="M"/><value enum="N"/><value enum="P"/><value enum="Q"/><value enum="R"/></field>
<field number="278" name="MDEntryID" type="STRING"/>
<field number="279" name="MDUpdateAction" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/></field>
<field number="280" name="MDEntryRefID" type="STRING"/>
<field number="281" name="MDReqRejReason" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="A"/><value enum="B"/><value enum="C"/></field>
<field number="282" name="MDEntryOriginator" type="STRING"/>
<field number="283" name="LocationID" type="STRING"/>
<field number="284" name="DeskID" type="STRING"/>
<field number="285" name="DeleteReason" type="CHAR"><value enum="0"/><value enum="1"/></field>
<field number="286" name="OpenCloseSettlFlag" type="MULTIPLEVALUESTRING"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/></field>
<field number="287" name="SellerDays" type="INT"/>
<field number="288" name="MDEntryBuyer" type="STRING"/>
<field number="289" name="MDEntrySeller" type="STRING"/>
<field number="290" name="MDEntryPositionNo" type="INT"/>
<field number="291" name="FinancialStatus" type="MULTIPLEVALUESTRING"><value enum="1"/><value enum="2"/></field>
<field number="292" name="CorporateAction" type="MULTIPLEVALUESTRING"><value enum="A"/><value enum="B"/><value enum="C"/><value enum="D"/><value enum="E"/></field>
<field number="295" name="NoQuoteEntries" type="NUMINGROUP"/>
<field number="297" name="QuoteStatus" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="10"/><value enum="11"/><value enum="12"/><value enum="13"/><value enum="14"/><value enum="15"/></field>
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
<field number="315" name="UnderlyingPutOrCall" type="INT"/>
<field number="316" name="UnderlyingStrikePrice" type="PRICE"/>
<field number="317" name="UnderlyingOptAttribute" type="CHAR"/>
<field number="318" name="UnderlyingCurrency" type="CURRENCY"/>
<field number="320" name="SecurityReqID" type="STRING"/>
<field number="321" name="SecurityRequestType" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/></field>
<field number="322" name="SecurityResponseID" type="STRING"/>
<field number="323" name="SecurityResponseType" type="INT"><value enum="1"/><value enum="2"/><value enum="5"/><value enum="6"/></field>
<field number="324" name="SecurityStatusReqID" type="STRING"/>
<field number="325" name="UnsolicitedIndicator" type="BOOLEAN"/>
<field number="326" name="SecurityTradingStatus" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="10"/><value enum="12"/><value enum="13"/><value enum="14"/><value enum="15"/><value enum="16"/><value enum="17"/><value enum="18"/><value enum="19"/><value enum="20"/><value enum="21"/><value enum="22"/><value enum="23"/></field>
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
<field number="340" name="TradSesStatus" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/></field>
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
<field number="369" name="LastMsgSeqNumProcessed" type="SEQNUM"/>
<field number="371" name="RefTagID" type="INT"/>
<field number="372" name="RefMsgType" type="STRING"/>
<field number="373" name="SessionRejectReason" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="10"/><value enum="11"/><value enum="12"/><value enum="13"/><value enum="14"/><value enum="15"/><value enum="16"/><value enum="17"/><value enum="99"/></field>
<field number="375" name="ContraBroker" type="STRING"/>
<field number="376" name="ComplianceID" type="STRING"/>
<field number="377" name="SolicitedFlag" type="BOOLEAN"/>
<field number="378" name="ExecRestatementReason" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="10"/><value enum="99"/></field>
<field number="379" name="BusinessRejectRefID" type="STRING"/>
<field number="380" name="BusinessRejectReason" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/></field>
<field number="381" name="GrossTradeAmt" type="AMT"/>
<field number="382" name="NoContraBrokers" type="NUMINGROUP"/>
<field number="383" name="MaxMessageSize" type="LENGTH"/>
<field number="384" name="NoMsgTypes" type="NUMINGROUP"/>
<field number="385" name="MsgDirection" type="CHAR"><value enum="R"/><value enum="S"/></field>
<field number="386" name="NoTradingSessions" type="NUMINGROUP"/>
<field number="387" name="TotalVolumeTraded" type="QTY"/>
<field number="388" name="DiscretionInst" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/></field>
<field number="389" name="DiscretionOffsetValue" type="FLOAT"/>
<field number="393" name="TotNoRelatedSym" type="INT"/>
<field number="423" name="PriceType" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="10"/><value enum="11"/></field>
<field number="424" name="DayOrderQty" type="QTY"/>
<field number="425" name="DayCumQty" type="QTY"/>
<field number="426" name="DayAvgPx" type="PRICE"/>
<field number="427" name="GTBookingInst" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/></field>
<field number="432" name="ExpireDate" type="LOCALMKTDATE"/>
<field number="434" name="CxlRejResponseTo" type="CHAR"><value enum="1"/><value enum="2"/></field>
<field number="435" name="UnderlyingCouponRate" type="PERCENTAGE"/>
<field number="436" name="UnderlyingContractMultiplier" type="FLOAT"/>
<field number="437" name="ContraTradeQty" type="QTY"/>
<field number="438" name="ContraTradeTime" type="UTCTIMESTAMP"/>
<field number="442" name="MultiLegReportingType" type="CHAR"><value enum="1"/><value enum="2"/><value enum="3"/></field>
<field number="447" name="PartyIDSource" type="CHAR"><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="A"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="I"/><value enum="B"/><value enum="C"/><value enum="D"/><value enum="E"/><value enum="F"/><value enum="G"/><value enum="H"/></field>
<field number="448" name="PartyID" type="STRING"/>
<field number="451" name="NetChgPrevDay" type="PRICEOFFSET"/>
<field number="452" name="PartyRole" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="10"/><value enum="11"/><value enum="12"/><value enum="13"/><value enum="14"/><value enum="15"/><value enum="16"/><value enum="17"/><value enum="18"/><value enum="19"/><value enum="20"/><value enum="21"/><value enum="22"/><value enum="24"/><value enum="25"/><value enum="26"/><value enum="27"/><value enum="28"/><value enum="29"/><value enum="30"/><value enum="31"/><value enum="32"/><value enum="33"/><value enum="34"/><value enum="35"/><value enum="36"/><value enum="37"/><value enum="38"/><value enum="122"/></field>
<field number="453" name="NoPartyIDs" type="NUMINGROUP"/>
<field number="454" name="NoSecurityAltID" type="NUMINGROUP"/>
<field number="455" name="SecurityAltID" type="STRING"/>
<field number="456" name="SecurityAltIDSource" type="STRING"/>
<field number="457" name="NoUnderlyingSecurityAltID" type="NUMINGROUP"/>
<field number="458" name="UnderlyingSecurityAltID" type="STRING"/>
<field number="459" name="UnderlyingSecurityAltIDSource" type="STRING"/>
<field number="460" name="Product" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="10"/><value enum="11"/><value enum="12"/><value enum="13"/></field>
<field number="461" name="CFICode" type="STRING"/>
<field number="462" name="UnderlyingProduct" type="INT"/>
<field number="463" name="UnderlyingCFICode" type="STRING"/>
<field number="464" name="TestMessageIndicator" type="BOOLEAN"/>
<field number="467" name="IndividualAllocID" type="STRING"/>
<field number="468" name="RoundingDirection" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/></field>
<field number="469" name="RoundingModulus" type="FLOAT"/>
<field number="470" name="CountryOfIssue" type="COUNTRY"/>
<field number="471" name="StateOrProvinceOfIssue" type="STRING"/>
<field number="472" name="LocaleOfIssue" type="STRING"/>
<field number="479" name="CommCurrency" type="CURRENCY"/>
<field number="480" name="CancellationRights" type="CHAR"><value enum="Y"/><value enum="N"/><value enum="M"/><value enum="O"/></field>
<field number="481" name="MoneyLaunderingStatus" type="CHAR"><value enum="Y"/><value enum="N"/><value enum="1"/><value enum="2"/><value enum="3"/></field>
<field number="483" name="TransBkdTime" type="UTCTIMESTAMP"/>
<field number="484" name="ExecPriceType" type="CHAR"><value enum="B"/><value enum="C"/><value enum="D"/><value enum="E"/><value enum="O"/><value enum="P"/><value enum="Q"/><value enum="S"/></field>
<field number="485" name="ExecPriceAdjustment" type="FLOAT"/>
<field number="487" name="TradeReportTransType" type="INT"/>
<field number="494" name="Designation" type="STRING"/>
<field number="497" name="FundRenewWaiv" type="CHAR"><value enum="N"/><value enum="Y"/></field>
<field number="513" name="RegistID" type="STRING"/>
<field number="515" name="ExecValuationPoint" type="UTCTIMESTAMP"/>
<field number="516" name="OrderPercent" type="PERCENTAGE"/>
<field number="518" name="NoContAmts" type="NUMINGROUP"/>
<field number="519" name="ContAmtType" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="10"/><value enum="11"/><value enum="12"/><value enum="13"/><value enum="14"/><value enum="15"/></field>
<field number="520" name="ContAmtValue" type="FLOAT"/>
<field number="521" name="ContAmtCurr" type="CURRENCY"/>
<field number="523" name="PartySubID" type="STRING"/>
<field number="524" name="NestedPartyID" type="STRING"/>
<field number="525" name="NestedPartyIDSource" type="CHAR"/>
<field number="526" name="SecondaryClOrdID" type="STRING"/>
<field number="527" name="SecondaryExecID" type="STRING"/>
<field number="528" name="OrderCapacity" type="CHAR"><value enum="A"/><value enum="G"/><value enum="I"/><value enum="P"/><value enum="R"/><value enum="W"/></field>
<field number="529" name="OrderRestrictions" type="MULTIPLEVALUESTRING"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="A"/></field>
<field number="530" name="MassCancelRequestType" type="CHAR"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/></field>
<field number="531" name="MassCancelResponse" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/></field>
<field number="532" name="MassCancelRejectReason" type="STRING"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="99"/></field>
<field number="533" name="TotalAffectedOrders" type="INT"/>
<field number="534" name="NoAffectedOrders" type="NUMINGROUP"/>
<field number="535" name="AffectedOrderID" type="STRING"/>
<field number="536" name="AffectedSecondaryOrderID" type="STRING"/>
<field number="537" name="QuoteType" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/></field>
<field number="538" name="NestedPartyRole" type="INT"/>
<field number="539" name="NoNestedPartyIDs" type="NUMINGROUP"/>
<field number="541" name="MaturityDate" type="LOCALMKTDATE"/>
<field number="542" name="UnderlyingMaturityDate" type="LOCALMKTDATE"/>
<field number="543" name="InstrRegistry" type="STRING"/>
<field number="544" name="CashMargin" type="CHAR"><value enum="1"/><value enum="2"/><value enum="3"/></field>
<field number="545" name="NestedPartySubID" type="STRING"/>
<field number="546" name="Scope" type="MULTIPLEVALUESTRING"><value enum="1"/><value enum="2"/><value enum="3"/></field>
<field number="547" name="MDImplicitDelete" type="BOOLEAN"/>
<field number="548" name="CrossID" type="STRING"/>
<field number="549" name="CrossType" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/></field>
<field number="551" name="OrigCrossID" type="STRING"/>
<field number="552" name="NoSides" type="NUMINGROUP"><value enum="1"/><value enum="2"/></field>
<field number="553" name="Username" type="STRING"/>
<field number="554" name="Password" type="STRING"/>
<field number="555" name="NoLegs" type="NUMINGROUP"/>
<field number="556" name="LegCurrency" type="CURRENCY"/>
<field number="559" name="SecurityListRequestType" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/></field>
<field number="560" name="SecurityRequestResult" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/></field>
<field number="561" name="RoundLot" type="QTY"/>
<field number="562" name="MinTradeVol" type="QTY"/>
<field number="564" name="LegPositionEffect" type="CHAR"/>
<field number="565" name="LegCoveredOrUncovered" type="INT"/>
<field number="566" name="LegPrice" type="PRICE"/>
<field number="567" name="TradSesStatusRejReason" type="INT"><value enum="1"/><value enum="99"/></field>
<field number="568" name="TradeRequestID" type="STRING"/>
<field number="569" name="TradeRequestType" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/></field>
<field number="570" name="PreviouslyReported" type="BOOLEAN"/>
<field number="571" name="TradeReportID" type="STRING"/>
<field number="572" name="TradeReportRefID" type="STRING"/>
<field number="573" name="MatchStatus" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/></field>
<field number="574" name="MatchType" type="STRING"><value enum="M3"/><value enum="M4"/><value enum="M5"/><value enum="M6"/><value enum="A1"/><value enum="A2"/><value enum="A3"/><value enum="A4"/><value enum="A5"/><value enum="AQ"/><value enum="S1"/><value enum="S2"/><value enum="S3"/><value enum="S4"/><value enum="S5"/><value enum="M1"/><value enum="M2"/><value enum="MT"/></field>
<field number="575" name="OddLot" type="BOOLEAN"/>
<field number="576" name="NoClearingInstructions" type="NUMINGROUP"/>
<field number="577" name="ClearingInstruction" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="10"/><value enum="11"/><value enum="12"/><value enum="13"/></field>
<field number="578" name="TradeInputSource" type="STRING"/>
<field number="579" name="TradeInputDevice" type="STRING"/>
<field number="580" name="NoDates" type="NUMINGROUP"/>
<field number="581" name="AccountType" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="6"/><value enum="7"/><value enum="8"/></field>
<field number="582" name="CustOrderCapacity" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/></field>
<field number="583" name="ClOrdLinkID" type="STRING"/>
<field number="584" name="MassStatusReqID" type="STRING"/>
<field number="585" name="MassStatusReqType" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/></field>
<field number="586" name="OrigOrdModTime" type="UTCTIMESTAMP"/>
<field number="587" name="LegSettlType" type="CHAR"/>
<field number="588" name="LegSettlDate" type="LOCALMKTDATE"/>
<field number="589" name="DayBookingInst" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/></field>
<field number="590" name="BookingUnit" type="CHAR"><value enum="0"/><value enum="1"/><value enum="2"/></field>
<field number="591" name="PreallocMethod" type="CHAR"><value enum="0"/><value enum="1"/></field>
<field number="592" name="UnderlyingCountryOfIssue" type="COUNTRY"/>
<field number="593" name="UnderlyingStateOrProvinceOfIssue" type="STRING"/>
<field number="594" name="UnderlyingLocaleOfIssue" type="STRING"/>
<field number="595" name="UnderlyingInstrRegistry" type="STRING"/>
<field number="596" name="LegCountryOfIssue" type="COUNTRY"/>
<field number="597" name="LegStateOrProvinceOfIssue" type="STRING"/>
<field number="598" name="LegLocaleOfIssue" type="STRING"/>
<field number="599" name="LegInstrRegistry" type="STRING"/>
<field number="600" name="LegSymbol" type="STRING"/>
<field number="601" name="LegSymbolSfx" type="STRING"/>
<field number="602" name="LegSecurityID" type="STRING"/>
<field number="603" name="LegSecurityIDSource" type="STRING"/>
<field number="604" name="NoLegSecurityAltID" type="NUMINGROUP"/>
<field number="605" name="LegSecurityAltID" type="STRING"/>
<field number="606" name="LegSecurityAltIDSource" type="STRING"/>
<field number="607" name="LegProduct" type="INT"/>
<field number="608" name="LegCFICode" type="STRING"/>
<field number="609" name="LegSecurityType" type="STRING"/>
<field number="610" name="LegMaturityMonthYear" type="MONTHYEAR"/>
<field number="611" name="LegMaturityDate" type="LOCALMKTDATE"/>
<field number="612" name="LegStrikePrice" type="PRICE"/>
<field number="613" name="LegOptAttribute" type="CHAR"/>
<field number="614" name="LegContractMultiplier" type="FLOAT"/>
<field number="615" name="LegCouponRate" type="PERCENTAGE"/>
<field number="616" name="LegSecurityExchange" type="EXCHANGE"/>
<field number="617" name="LegIssuer" type="STRING"/>
<field number="618" name="EncodedLegIssuerLen" type="LENGTH"/>
<field number="619" name="EncodedLegIssuer" type="DATA"/>
<field number="620" name="LegSecurityDesc" type="STRING"/>
<field number="621" name="EncodedLegSecurityDescLen" type="LENGTH"/>
<field number="622" name="EncodedLegSecurityDesc" type="DATA"/>
<field number="623" name="LegRatioQty" type="FLOAT"/>
<field number="624" name="LegSide" type="CHAR"/>
<field number="625" name="TradingSessionSubID" type="STRING"/>
<field number="627" name="NoHops" type="NUMINGROUP"/>
<field number="628" name="HopCompID" type="STRING"/>
<field number="629" name="HopSendingTime" type="UTCTIMESTAMP"/>
<field number="630" name="HopRefID" type="SEQNUM"/>
<field number="631" name="MidPx" type="PRICE"/>
<field number="632" name="BidYield" type="PERCENTAGE"/>
<field number="633" name="MidYield" type="PERCENTAGE"/>
<field number="634" name="OfferYield" type="PERCENTAGE"/>
<field number="635" name="ClearingFeeIndicator" type="STRING"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="9"/><value enum="B"/><value enum="C"/><value enum="E"/><value enum="F"/><value enum="H"/><value enum="I"/><value enum="L"/><value enum="M"/></field>
<field number="636" name="WorkingIndicator" type="BOOLEAN"/>
<field number="637" name="LegLastPx" type="PRICE"/>
<field number="638" name="PriorityIndicator" type="INT"><value enum="0"/><value enum="1"/></field>
<field number="639" name="PriceImprovement" type="PRICEOFFSET"/>
<field number="640" name="Price2" type="PRICE"/>
<field number="641" name="LastForwardPoints2" type="PRICEOFFSET"/>
<field number="642" name="BidForwardPoints2" type="PRICEOFFSET"/>
<field number="643" name="OfferForwardPoints2" type="PRICEOFFSET"/>
<field number="644" name="RFQReqID" type="STRING"/>
<field number="645" name="MktBidPx" type="PRICE"/>
<field number="646" name="MktOfferPx" type="PRICE"/>
<field number="647" name="MinBidSize" type="QTY"/>
<field number="648" name="MinOfferSize" type="QTY"/>
<field number="649" name="QuoteStatusReqID" type="STRING"/>
<field number="651" name="UnderlyingLastPx" type="PRICE"/>
<field number="652" name="UnderlyingLastQty" type="QTY"/>
<field number="654" name="LegRefID" type="STRING"/>
<field number="655" name="ContraLegRefID" type="STRING"/>
<field number="656" name="SettlCurrBidFxRate" type="FLOAT"/>
<field number="657" name="SettlCurrOfferFxRate" type="FLOAT"/>
<field number="658" name="QuoteRequestRejectReason" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="10"/><value enum="99"/></field>
<field number="660" name="AcctIDSource" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="99"/></field>
<field number="661" name="AllocAcctIDSource" type="INT"/>
<field number="662" name="BenchmarkPrice" type="PRICE"/>
<field number="663" name="BenchmarkPriceType" type="INT"/>
<field number="667" name="ContractSettlMonth" type="MONTHYEAR"/>
<field number="668" name="DeliveryForm" type="INT"><value enum="1"/><value enum="2"/></field>
<field number="669" name="LastParPx" type="PRICE"/>
<field number="676" name="LegBenchmarkCurveCurrency" type="CURRENCY"/>
<field number="677" name="LegBenchmarkCurveName" type="STRING"/>
<field number="678" name="LegBenchmarkCurvePoint" type="STRING"/>
<field number="679" name="LegBenchmarkPrice" type="PRICE"/>
<field number="680" name="LegBenchmarkPriceType" type="INT"/>
<field number="681" name="LegBidPx" type="PRICE"/>
<field number="682" name="LegIOIQty" type="STRING"/>
<field number="683" name="NoLegStipulations" type="NUMINGROUP"/>
<field number="684" name="LegOfferPx" type="PRICE"/>
<field number="686" name="LegPriceType" type="INT"/>
<field number="687" name="LegQty" type="QTY"/>
<field number="688" name="LegStipulationType" type="STRING"/>
<field number="689" name="LegStipulationValue" type="STRING"/>
<field number="690" name="LegSwapType" type="INT"><value enum="1"/><value enum="2"/><value enum="4"/><value enum="5"/></field>
<field number="691" name="Pool" type="STRING"/>
<field number="692" name="QuotePriceType" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="10"/></field>
<field number="693" name="QuoteRespID" type="STRING"/>
<field number="694" name="QuoteRespType" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/></field>
<field number="695" name="QuoteQualifier" type="CHAR"/>
<field number="696" name="YieldRedemptionDate" type="LOCALMKTDATE"/>
<field number="697" name="YieldRedemptionPrice" type="PRICE"/>
<field number="698" name="YieldRedemptionPriceType" type="INT"/>
<field number="699" name="BenchmarkSecurityID" type="STRING"/>
<field number="701" name="YieldCalcDate" type="LOCALMKTDATE"/>
<field number="707" name="PosAmtType" type="STRING"><value enum="CASH"/><value enum="CRES"/><value enum="FMTM"/><value enum="IMTM"/><value enum="PREM"/><value enum="SMTM"/><value enum="TVAR"/><value enum="VADJ"/></field>
<field number="708" name="PosAmt" type="AMT"/>
<field number="711" name="NoUnderlyings" type="NUMINGROUP"/>
<field number="715" name="ClearingBusinessDate" type="LOCALMKTDATE"/>
<field number="725" name="ResponseTransportType" type="INT"><value enum="0"/><value enum="1"/></field>
<field number="726" name="ResponseDestination" type="STRING"/>
<field number="735" name="NoQuoteQualifiers" type="NUMINGROUP"/>
<field number="736" name="AllocSettlCurrency" type="CURRENCY"/>
<field number="738" name="InterestAtMaturity" type="AMT"/>
<field number="739" name="LegDatedDate" type="LOCALMKTDATE"/>
<field number="740" name="LegPool" type="STRING"/>
<field number="748" name="TotNumTradeReports" type="INT"/>
<field number="749" name="TradeRequestResult" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="8"/><value enum="9"/><value enum="99"/></field>
<field number="750" name="TradeRequestStatus" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/></field>
<field number="751" name="TradeReportRejectReason" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="99"/></field>
<field number="752" name="SideMultiLegReportingType" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/></field>
<field number="753" name="NoPosAmt" type="NUMINGROUP"/>
<field number="756" name="NoNested2PartyIDs" type="NUMINGROUP"/>
<field number="757" name="Nested2PartyID" type="STRING"/>
<field number="758" name="Nested2PartyIDSource" type="CHAR"/>
<field number="759" name="Nested2PartyRole" type="INT"/>
<field number="760" name="Nested2PartySubID" type="STRING"/>
<field number="761" name="BenchmarkSecurityIDSource" type="STRING"/>
<field number="762" name="SecuritySubType" type="STRING"/>
<field number="763" name="UnderlyingSecuritySubType" type="STRING"/>
<field number="764" name="LegSecuritySubType" type="STRING"/>
<field number="768" name="NoTrdRegTimestamps" type="NUMINGROUP"/>
<field number="769" name="TrdRegTimestamp" type="UTCTIMESTAMP"/>
<field number="770" name="TrdRegTimestampType" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/></field>
<field number="771" name="TrdRegTimestampOrigin" type="STRING"/>
<field number="775" name="BookingType" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/></field>
<field number="788" name="TerminationType" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/></field>
<field number="789" name="NextExpectedMsgSeqNum" type="SEQNUM"/>
<field number="790" name="OrdStatusReqID" type="STRING"/>
<field number="797" name="CopyMsgIndicator" type="BOOLEAN"/>
<field number="802" name="NoPartySubIDs" type="NUMINGROUP"/>
<field number="803" name="PartySubIDType" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="10"/><value enum="11"/><value enum="12"/><value enum="13"/><value enum="14"/><value enum="15"/><value enum="16"/><value enum="17"/><value enum="18"/><value enum="19"/><value enum="20"/><value enum="21"/><value enum="22"/><value enum="23"/><value enum="24"/><value enum="25"/><value enum="26"/></field>
<field number="804" name="NoNestedPartySubIDs" type="NUMINGROUP"/>
<field number="805" name="NestedPartySubIDType" type="INT"/>
<field number="806" name="NoNested2PartySubIDs" type="NUMINGROUP"/>
<field number="807" name="Nested2PartySubIDType" type="INT"/>
<field number="810" name="UnderlyingPx" type="PRICE"/>
<field number="811" name="PriceDelta" type="FLOAT"/>
<field number="812" name="ApplQueueMax" type="INT"/>
<field number="813" name="ApplQueueDepth" type="INT"/>
<field number="814" name="ApplQueueResolution" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/></field>
<field number="815" name="ApplQueueAction" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/></field>
<field number="816" name="NoAltMDSource" type="NUMINGROUP"/>
<field number="817" name="AltMDSourceID" type="STRING"/>
<field number="818" name="SecondaryTradeReportID" type="STRING"/>
<field number="819" name="AvgPxIndicator" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/></field>
<field number="820" name="TradeLinkID" type="STRING"/>
<field number="821" name="OrderInputDevice" type="STRING"/>
<field number="822" name="UnderlyingTradingSessionID" type="STRING"/>
<field number="823" name="UnderlyingTradingSessionSubID" type="STRING"/>
<field number="824" name="TradeLegRefID" type="STRING"/>
<field number="825" name="ExchangeRule" type="STRING"/>
<field number="826" name="TradeAllocIndicator" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/></field>
<field number="827" name="ExpirationCycle" type="INT"><value enum="0"/><value enum="1"/></field>
<field number="828" name="TrdType" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="10"/></field>
<field number="829" name="TrdSubType" type="INT"/>
<field number="830" name="TransferReason" type="STRING"/>
<field number="835" name="PegMoveType" type="INT"><value enum="0"/><value enum="1"/></field>
<field number="836" name="PegOffsetType" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/></field>
<field number="837" name="PegLimitType" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/></field>
<field number="838" name="PegRoundDirection" type="INT"><value enum="1"/><value enum="2"/></field>
<field number="839" name="PeggedPrice" type="PRICE"/>
<field number="840" name="PegScope" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/></field>
<field number="841" name="DiscretionMoveType" type="INT"><value enum="0"/><value enum="1"/></field>
<field number="842" name="DiscretionOffsetType" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/></field>
<field number="843" name="DiscretionLimitType" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/></field>
<field number="844" name="DiscretionRoundDirection" type="INT"><value enum="1"/><value enum="2"/></field>
<field number="845" name="DiscretionPrice" type="PRICE"/>
<field number="846" name="DiscretionScope" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/></field>
<field number="847" name="TargetStrategy" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/></field>
<field number="848" name="TargetStrategyParameters" type="STRING"/>
<field number="849" name="ParticipationRate" type="PERCENTAGE"/>
<field number="850" name="TargetStrategyPerformance" type="FLOAT"/>
<field number="851" name="LastLiquidityInd" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/></field>
<field number="852" name="PublishTrdIndicator" type="BOOLEAN"/>
<field number="853" name="ShortSaleReason" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/></field>
<field number="854" name="QtyType" type="INT"><value enum="0"/><value enum="1"/></field>
<field number="855" name="SecondaryTrdType" type="INT"/>
<field number="856" name="TradeReportType" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/></field>
<field number="864" name="NoEvents" type="NUMINGROUP"/>
<field number="865" name="EventType" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="99"/></field>
<field number="866" name="EventDate" type="LOCALMKTDATE"/>
<field number="867" name="EventPx" type="PRICE"/>
<field number="868" name="EventText" type="STRING"/>
<field number="869" name="PctAtRisk" type="PERCENTAGE"/>
<field number="870" name="NoInstrAttrib" type="NUMINGROUP"/>
<field number="871" name="InstrAttribType" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/><value enum="8"/><value enum="9"/><value enum="10"/><value enum="11"/><value enum="12"/><value enum="13"/><value enum="14"/><value enum="15"/><value enum="16"/><value enum="17"/><value enum="18"/><value enum="19"/><value enum="20"/><value enum="21"/><value enum="22"/><value enum="99"/></field>
<field number="872" name="InstrAttribValue" type="STRING"/>
<field number="873" name="DatedDate" type="LOCALMKTDATE"/>
<field number="874" name="InterestAccrualDate" type="LOCALMKTDATE"/>
<field number="875" name="CPProgram" type="INT"><value enum="1"/><value enum="2"/><value enum="99"/></field>
<field number="876" name="CPRegType" type="STRING"/>
<field number="877" name="UnderlyingCPProgram" type="STRING"/>
<field number="878" name="UnderlyingCPRegType" type="STRING"/>
<field number="879" name="UnderlyingQty" type="QTY"/>
<field number="880" name="TrdMatchID" type="STRING"/>
<field number="881" name="SecondaryTradeReportRefID" type="STRING"/>
<field number="882" name="UnderlyingDirtyPrice" type="PRICE"/>
<field number="883" name="UnderlyingEndPrice" type="PRICE"/>
<field number="884" name="UnderlyingStartValue" type="AMT"/>
<field number="885" name="UnderlyingCurrentValue" type="AMT"/>
<field number="886" name="UnderlyingEndValue" type="AMT"/>
<field number="887" name="NoUnderlyingStips" type="NUMINGROUP"/>
<field number="888" name="UnderlyingStipType" type="STRING"/>
<field number="889" name="UnderlyingStipValue" type="STRING"/>
<field number="891" name="MiscFeeBasis" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/></field>
<field number="893" name="LastFragment" type="BOOLEAN"/>
<field number="898" name="MarginRatio" type="PERCENTAGE"/>
<field number="911" name="TotNumReports" type="INT"/>
<field number="912" name="LastRptRequested" type="BOOLEAN"/>
<field number="913" name="AgreementDesc" type="STRING"/>
<field number="914" name="AgreementID" type="STRING"/>
<field number="915" name="AgreementDate" type="LOCALMKTDATE"/>
<field number="916" name="StartDate" type="LOCALMKTDATE"/>
<field number="917" name="EndDate" type="LOCALMKTDATE"/>
<field number="918" name="AgreementCurrency" type="CURRENCY"/>
<field number="919" name="DeliveryType" type="INT"><value enum="0"/><value enum="1"/><value enum="2"/><value enum="3"/></field>
<field number="920" name="EndAccruedInterestAmt" type="AMT"/>
<field number="921" name="StartCash" type="AMT"/>
<field number="922" name="EndCash" type="AMT"/>
<field number="925" name="NewPassword" type="STRING"/>
<field number="939" name="TrdRptStatus" type="INT"><value enum="0"/><value enum="1"/></field>
<field number="941" name="UnderlyingStrikeCurrency" type="CURRENCY"/>
<field number="942" name="LegStrikeCurrency" type="CURRENCY"/>
<field number="943" name="TimeBracket" type="STRING"/>
<field number="947" name="StrikeCurrency" type="CURRENCY"/>
<field number="955" name="LegContractSettlMonth" type="MONTHYEAR"/>
<field number="956" name="LegInterestAccrualDate" type="LOCALMKTDATE"/>
<field number="1138" name="DisplayQty" type="QTY"/>
<field number="1171" name="PrivateQuote" type="BOOLEAN"/>
<field number="1724" name="OrderOrigination" type="INT"><value enum="1"/><value enum="2"/><value enum="3"/><value enum="4"/><value enum="5"/><value enum="6"/><value enum="7"/></field>
</fields>
</fix>
